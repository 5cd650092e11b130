import type { ReactNode } from 'react';
import type { ReportTargetType } from '../../src/client/generated/operations';
import { api } from '../data/api';
import { useMe } from '../data/session';
import { FormDialog } from './dialog';
import { Field } from './form';

const CATEGORIES = ['SPAM', 'SCAM', 'OFFENSIVE', 'IMPERSONATION', 'OTHER'] as const;

export function ReportButton({
  target,
  targetType,
}: {
  target: string;
  targetType: ReportTargetType;
}): ReactNode {
  return (
    useMe() && (
      <FormDialog
        label="Report"
        title="Report this to the moderators"
        tone="plain"
        onSubmit={(values) =>
          api.createReport({
            target,
            targetType,
            category: values.text('category') as (typeof CATEGORIES)[number],
            reason: values.text('reason'),
            idempotencyKey: values.idempotencyKey,
          })
        }
      >
        <Field label="Kind" name="category" options={CATEGORIES} />
        <Field label="What is wrong" name="reason" rows={3} required />
      </FormDialog>
    )
  );
}
