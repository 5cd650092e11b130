import { type ReactNode, useState } from 'react';
import type { Chain } from '../../src/client/generated/operations';
import { api } from '../data/api';
import { FormDialog } from '../ui/dialog';
import { Field, type Values } from '../ui/form';
import { Card, Facts } from '../ui/page';
import { Dollars } from '../ui/values';
import { inWords } from '../ui/words';
import type { SpendingPolicyFragment } from './generated/documents';

type Bounds = SpendingPolicyFragment;

const AMOUNTS = {
  perTransferLimit: { label: 'Most for one transfer', unset: 'No limit' },
  dailyLimit: { label: 'Most in 24 hours', unset: 'No limit' },
  approvalAbove: { label: 'Ask me above', unset: 'Never ask' },
} as const;
const AMOUNT_NAMES = Object.keys(AMOUNTS) as (keyof typeof AMOUNTS)[];

const RECIPIENTS = {
  any: 'Anyone',
  only: 'Only these addresses',
  none: 'Nobody: every transfer is rejected',
};
const TOKENS = { any: 'Any token', USDC: 'Only USDC', none: 'No token: every transfer is rejected' };
const CHAINS = {
  any: 'Any chain',
  BASE: 'Only Base',
  BASE_SEPOLIA: 'Only Base Sepolia',
  'BASE,BASE_SEPOLIA': 'Only Base and Base Sepolia',
  none: 'No chain: every transfer is rejected',
};

/** A null list allows anything and an empty one nothing, so each is a choice of its own and never a blank field. */
function choiceOf(list: readonly string[] | null | undefined): string {
  return list ? [...new Set(list)].toSorted().join() || 'none' : 'any';
}

function listOf(choice: string): string[] | null {
  if (choice === 'any') return null;
  return choice === 'none' ? [] : choice.split(',');
}

function boundsIn(values: Values): Bounds {
  const recipients = values.text('recipients');
  const amount = (name: keyof typeof AMOUNTS): string | null => values.optional(name)?.trim() ?? null;
  return {
    allowedRecipients: recipients === 'only' ? values.list('addresses') : listOf(recipients),
    allowedTokens: listOf(values.text('tokens')),
    allowedChains: listOf(values.text('chains')) as Chain[] | null,
    perTransferLimit: amount('perTransferLimit'),
    dailyLimit: amount('dailyLimit'),
    approvalAbove: amount('approvalAbove'),
    approvalForNewRecipient: values.checked('approvalForNewRecipient'),
  };
}

function PolicyFields({ policy }: { policy: Bounds | null }): ReactNode {
  const addresses = policy?.allowedRecipients;
  const [recipients, setRecipients] = useState(addresses?.length ? 'only' : choiceOf(addresses));
  return (
    <>
      {AMOUNT_NAMES.map((name) => (
        <Field
          key={name}
          label={`${AMOUNTS[name].label} ($)`}
          name={name}
          inputMode="decimal"
          defaultValue={policy?.[name] ?? ''}
          placeholder={AMOUNTS[name].unset}
          hint={`Blank means: ${AMOUNTS[name].unset.toLowerCase()}.`}
        />
      ))}
      <Field
        label="Ask me before it pays a new address"
        name="approvalForNewRecipient"
        type="checkbox"
        defaultChecked={policy?.approvalForNewRecipient ?? true}
      />
      <Field
        label="Who may be paid"
        name="recipients"
        options={RECIPIENTS}
        value={recipients}
        onChange={({ target }) => setRecipients(target.value)}
      />
      {recipients === 'only' && (
        <Field
          label="Addresses"
          name="addresses"
          rows={3}
          required
          hint="One on each line."
          defaultValue={addresses?.join('\n')}
        />
      )}
      <Field label="Tokens" name="tokens" options={TOKENS} defaultValue={choiceOf(policy?.allowedTokens)} />
      <Field label="Chains" name="chains" options={CHAINS} defaultValue={choiceOf(policy?.allowedChains)} />
    </>
  );
}

function Summary({ policy }: { policy: Bounds }): ReactNode {
  const { allowedRecipients: addresses, allowedTokens, allowedChains } = policy;
  const amounts = AMOUNT_NAMES.map((name) => [
    AMOUNTS[name].label,
    policy[name] ? <Dollars amount={policy[name]} /> : AMOUNTS[name].unset,
  ]);
  const allowsNothing = [addresses, allowedTokens, allowedChains].some((list) => list?.length === 0);
  return (
    <>
      {allowsNothing && <p className="notice warn">This policy rejects every transfer.</p>}
      <Facts
        facts={{
          ...Object.fromEntries(amounts),
          'New addresses': policy.approvalForNewRecipient ? 'Ask me first' : 'Paid without asking',
          Tokens: allowedTokens ? allowedTokens.join(', ') || 'None' : 'Any',
          Chains: allowedChains ? allowedChains.map(inWords).join(', ') || 'None' : 'Any',
        }}
      />
      <dl>
        <dt>Who may be paid</dt>
        <dd>
          {addresses?.length ? (
            <pre className="address">{addresses.join('\n')}</pre>
          ) : addresses ? (
            'Nobody'
          ) : (
            'Anyone'
          )}
        </dd>
      </dl>
    </>
  );
}

export function Policy({ agent, policy }: { agent: string; policy: Bounds | null }): ReactNode {
  return (
    <Card
      title="Policy"
      actions={
        <FormDialog
          label={policy ? 'Edit the policy' : 'Set a policy'}
          submit="Save the policy"
          onSubmit={(values) => api.setWalletPolicy({ agent, ...boundsIn(values) })}
        >
          <PolicyFields policy={policy} />
        </FormDialog>
      }
    >
      {policy ? (
        <Summary policy={policy} />
      ) : (
        <p className="quiet">With no policy, this wallet can spend nothing.</p>
      )}
    </Card>
  );
}
