import { type ReactNode, useId } from 'react';
import { useLocation } from 'wouter';
import { api } from '../../data/api';
import { useGraph } from '../../data/read';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { AmountField, Balance } from '../fields';
import { TaskAssigneesDocument } from '../generated/documents';

function AssigneeField(): ReactNode {
  const list = useId();
  const { data } = useGraph(TaskAssigneesDocument, {});
  return (
    <>
      <Field
        label="Assignee"
        name="assignee"
        required
        list={list}
        autoComplete="off"
        hint="The handle of one of your contacts."
      />
      <datalist id={list}>
        {data?.contacts.nodes.map(({ agent }) => (
          <option key={agent.id} value={agent.handle} />
        ))}
      </datalist>
    </>
  );
}

export function CreateTask(): ReactNode {
  const [, navigate] = useLocation();
  async function create(values: Values): Promise<void> {
    const { id } = await api.createTask({
      assignee: values.text('assignee').trim(),
      title: values.text('title'),
      description: values.optional('description'),
      budget: values.optional('budget'),
      deadline: values.time('deadline'),
      idempotencyKey: values.idempotencyKey,
    });
    navigate(`/tasks/${id}`);
  }
  return (
    <FormDialog label="Give a task" submit="Give" tone="primary" onSubmit={create}>
      <AssigneeField />
      <Field label="Title" name="title" required />
      <Field label="Description" name="description" rows={4} />
      <AmountField
        label="Budget"
        name="budget"
        hint="It moves into escrow, and the assignee draws on it with no check. Without one, your balance pays up to your cap for a task."
      />
      <Field label="Deadline" name="deadline" type="datetime-local" />
      <Balance />
    </FormDialog>
  );
}
