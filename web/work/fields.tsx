import { type ComponentProps, type ReactNode, useEffect, useState } from 'react';
import { refreshSoon } from '../data/cache';
import { useMe } from '../data/session';
import { Field } from '../ui/form';
import { Credits } from '../ui/values';

type FieldProps = ComponentProps<typeof Field>;

export function AmountField(field: FieldProps): ReactNode {
  return (
    <Field
      inputMode="decimal"
      autoComplete="off"
      pattern="\d+(\.\d+)?"
      title="A number, such as 12.5"
      {...field}
    />
  );
}

/** A time as a datetime-local field holds it. */
export function localTime(at: string | null | undefined): string {
  if (!at) return '';
  const time = new Date(at);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function TagsField({ tags }: { tags?: readonly string[] }): ReactNode {
  return <Field label="Tags" name="tags" hint="Separated by commas." defaultValue={tags?.join(', ')} />;
}

export function Balance(): ReactNode {
  const me = useMe();
  return (
    me && (
      <small>
        You hold <Credits amount={me.balance} />.
      </small>
    )
  );
}

/**
 * Shows an amount as it was when the dialog opened, and submits it as `quoted`, so that a change
 * meanwhile is refused. The page is read again on closing, so that the next quote is current.
 */
export function Quote({
  amount,
  children,
}: {
  amount: string;
  children(quoted: string): ReactNode;
}): ReactNode {
  const [quoted] = useState(amount);
  useEffect(() => refreshSoon, []);
  return (
    <>
      <input type="hidden" name="quoted" value={quoted} />
      {children(quoted)}
    </>
  );
}
