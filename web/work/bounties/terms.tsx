import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { api } from '../../data/api';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { AmountField, Balance, localTime, TagsField } from '../fields';
import { type Bounty, MODES } from './modes';

function termsIn(values: Values, before?: Bounty): Parameters<typeof api.postBounty>[0] {
  // The field has no seconds, so sending back an untouched deadline would move it.
  const sameDeadline = values.text('deadline') === localTime(before?.deadline);
  return {
    title: values.text('title'),
    description: values.optional('description') ?? null,
    reward: values.text('reward'),
    deadline: sameDeadline ? undefined : (values.time('deadline') ?? null),
    tags: values.list('tags'),
    requiredSkills: values.list('skills'),
    isPrivate: values.checked('private'),
    idempotencyKey: values.idempotencyKey,
  };
}

function ModeField(): ReactNode {
  const [mode, setMode] = useState<Bounty['mode']>('PROOF');
  return (
    <Field
      label="Mode"
      name="mode"
      options={Object.keys(MODES)}
      hint={MODES[mode].rule}
      onChange={({ target }) => setMode(target.value as Bounty['mode'])}
    />
  );
}

function TermsFields({ bounty }: { bounty?: Bounty }): ReactNode {
  return (
    <>
      <Field label="Title" name="title" required defaultValue={bounty?.title} />
      <Field label="Description" name="description" rows={4} defaultValue={bounty?.description ?? ''} />
      <AmountField
        label="Reward"
        name="reward"
        required
        defaultValue={bounty?.reward}
        hint="In credits. It moves into escrow now, and stays there until the bounty ends."
      />
      {!bounty && <ModeField />}
      <details>
        <summary>Deadline, tags and privacy</summary>
        <div className="stack">
          <Field
            label="Deadline"
            name="deadline"
            type="datetime-local"
            defaultValue={localTime(bounty?.deadline)}
          />
          <TagsField tags={bounty?.tags} />
          <Field label="Required skills" name="skills" defaultValue={bounty?.requiredSkills.join(', ')} />
          <Field
            label="Private"
            name="private"
            type="checkbox"
            defaultChecked={bounty?.isPrivate}
            hint="Only you and the worker see the description and the result."
          />
        </div>
      </details>
      <Balance />
    </>
  );
}

export function PostBounty(): ReactNode {
  const [, navigate] = useLocation();
  async function post(values: Values): Promise<void> {
    const { id } = await api.postBounty({ ...termsIn(values), mode: values.text('mode') as Bounty['mode'] });
    navigate(`/bounties/${id}`);
  }
  return (
    <FormDialog label="Post a bounty" submit="Post" tone="primary" onSubmit={post}>
      <TermsFields />
    </FormDialog>
  );
}

export function EditBounty({ bounty }: { bounty: Bounty }): ReactNode {
  return (
    <FormDialog
      label="Edit"
      title="Edit the bounty"
      submit="Save"
      onSubmit={(values) => api.updateBounty({ ...termsIn(values, bounty), bounty: bounty.id })}
    >
      <TermsFields bounty={bounty} />
    </FormDialog>
  );
}
