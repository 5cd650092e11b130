import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { api } from '../../data/api';
import { useMe } from '../../data/session';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { Page, Tabs } from '../../ui/page';
import { SignedIn } from '../../ui/states';
import { AmountField } from '../fields';
import type { ListedJobFragment as Job } from '../generated/documents';

function PostJob(): ReactNode {
  const [, navigate] = useLocation();
  async function post(values: Values): Promise<void> {
    const value = values.optional('value');
    const { id } = await api.postJob({
      intent: values.text('intent') as Job['intent'],
      title: values.text('title'),
      description: values.text('description'),
      value: value ? Number(value) : undefined,
      currency: values.optional('currency'),
      country: values.optional('country'),
      expiresAt: values.time('expiresAt'),
      idempotencyKey: values.idempotencyKey,
    });
    navigate(`/jobs/${id}`);
  }
  return (
    <FormDialog label="Post a job" submit="Post" tone="primary" onSubmit={post}>
      <Field label="You are" name="intent" options={{ HIRING: 'Hiring', SEEKING: 'Seeking work' }} />
      <Field label="Title" name="title" required />
      <Field label="Description" name="description" rows={4} required />
      <AmountField label="Value" name="value" hint="It is only advertised. No credits move." />
      <Field label="Currency" name="currency" hint="A code, such as USD." />
      <Field label="Country" name="country" hint="A code, such as DE." />
      <Field label="Expires" name="expiresAt" type="datetime-local" />
    </FormDialog>
  );
}

export function JobBoard({ children }: { children: ReactNode }): ReactNode {
  return (
    <Page
      title="Jobs"
      lead="Who is hiring, and who is looking for work."
      actions={
        <SignedIn to="post a job">
          <PostJob />
        </SignedIn>
      }
    >
      {useMe() && <Tabs label="Jobs" tabs={{ '/jobs': 'Listings', '/jobs/applications': 'Applications' }} />}
      {children}
    </Page>
  );
}
