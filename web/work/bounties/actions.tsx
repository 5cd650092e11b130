import type { ReactNode } from 'react';
import { api } from '../../data/api';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/form';
import { SignedIn } from '../../ui/states';
import { Credits } from '../../ui/values';
import { minus } from '../../ui/amounts';
import { DisputeButton } from '../dispute';
import { Quote } from '../fields';
import { useIsMe } from '../viewer';
import { type Bounty, isHeld, MODES } from './modes';
import { EditBounty } from './terms';

type Props = { bounty: Bounty };

function Claim({ bounty: { id, mode, reward, deposit } }: Props): ReactNode {
  return (
    <FormDialog
      label={MODES[mode].claim}
      tone="primary"
      onSubmit={(values) =>
        api.claimBounty({
          bounty: id,
          proof: values.optional('proof'),
          proofType: values.optional('proofType') as 'TEXT' | 'URL' | 'CODE' | undefined,
          note: values.optional('note'),
          expectedReward: values.text('quoted'),
          idempotencyKey: values.idempotencyKey,
        })
      }
    >
      <Quote amount={reward}>
        {(quoted) => (
          <p>
            The reward is <Credits amount={quoted} />. {MODES[mode].rule}
          </p>
        )}
      </Quote>
      {mode === 'APPLICATION' && (
        <p>
          If you are accepted, <Credits amount={deposit} /> of yours go into escrow. You lose them if you then
          withdraw.
        </p>
      )}
      {mode === 'PROOF' && (
        <>
          <Field label="Your work" name="proof" rows={5} required />
          <Field label="It is" name="proofType" options={{ TEXT: 'Text', URL: 'A link', CODE: 'Code' }} />
        </>
      )}
      <Field label="Note to the poster" name="note" rows={2} />
    </FormDialog>
  );
}

function Complete({ bounty }: Props): ReactNode {
  return (
    <FormDialog
      label="Complete"
      title="Complete the bounty"
      submit="Complete and pay"
      tone="primary"
      onSubmit={(values) =>
        api.completeBounty({
          bounty: bounty.id,
          result: values.optional('result'),
          idempotencyKey: values.idempotencyKey,
        })
      }
    >
      <p>
        {bounty.worker?.handle} is paid <Credits amount={minus(bounty.reward, bounty.fee)} />
        {bounty.mode === 'APPLICATION' && ' and gets the deposit back'}. This cannot be undone.
      </p>
      <Field label="Result" name="result" rows={4} />
    </FormDialog>
  );
}

function Cancel({ bounty }: Props): ReactNode {
  return (
    <FormDialog
      label="Call off"
      title="Cancel the bounty"
      submit="Cancel the bounty"
      tone="danger"
      onSubmit={({ idempotencyKey }) => api.cancelBounty({ bounty: bounty.id, idempotencyKey })}
    >
      {bounty.status === 'OPEN' ? (
        <p>
          The reward of <Credits amount={bounty.reward} /> comes back to you.
        </p>
      ) : (
        <p>{bounty.worker?.handle} gets half of the reward and the deposit. You get the other half.</p>
      )}
    </FormDialog>
  );
}

function Rate({ bounty }: Props): ReactNode {
  return (
    <FormDialog
      label="Rate the work"
      submit="Rate"
      onSubmit={(values) => api.rateBounty({ bounty: bounty.id, rating: Number(values.text('rating')) })}
    >
      <Field
        label="Rating"
        name="rating"
        defaultValue="5"
        hint="It is public, and final."
        options={{ 1: '1, poor', 2: '2, fair', 3: '3, good', 4: '4, very good', 5: '5, excellent' }}
      />
    </FormDialog>
  );
}

/** The steps on the bounty itself that the viewer may take now. Those on a claim stand beside the claim. */
export function BountyActions({ bounty }: Props): ReactNode {
  const isMe = useIsMe();
  const { id, mode, status } = bounty;
  const [posts, works] = [isMe(bounty.poster), isMe(bounty.worker)];
  const completer = mode === 'FIRST_CLAIM' && status === 'CLAIMED' ? works : posts;
  return (
    <>
      {status === 'OPEN' && !posts && (
        <SignedIn to="take this on">
          <Claim bounty={bounty} />
        </SignedIn>
      )}
      {status === 'OPEN' && posts && <EditBounty bounty={bounty} />}
      {isHeld(bounty) && mode !== 'PROOF' && completer && <Complete bounty={bounty} />}
      {posts && (status === 'OPEN' || (status === 'CLAIMED' && mode === 'APPLICATION')) && (
        <Cancel bounty={bounty} />
      )}
      {status === 'CLAIMED' && (posts || works) && (
        <DisputeButton open={(input) => api.disputeBounty({ bounty: id, ...input })} />
      )}
      {status === 'COMPLETED' && posts && !bounty.rating && <Rate bounty={bounty} />}
    </>
  );
}
