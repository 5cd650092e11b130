import { type ComponentProps, type ReactNode, type SubmitEvent, useId } from 'react';
import { useAction } from '../data/action';
import type { ButtonTone } from './buttons';
import { Failure } from './states';
import { inWords } from './words';

/** What a form holds, by its fields' names. */
export class Values {
  constructor(
    private readonly data: FormData,
    readonly idempotencyKey: string,
  ) {}

  text(name: string): string {
    return String(this.data.get(name) ?? '');
  }

  /** Undefined when it is blank. */
  optional(name: string): string | undefined {
    return this.text(name).trim() ? this.text(name) : undefined;
  }

  /** Split at commas and line ends. */
  list(name: string): string[] {
    return this.data
      .getAll(name)
      .flatMap((value) => String(value).split(/[,\n]/))
      .map((item) => item.trim())
      .filter(Boolean);
  }

  checked(name: string): boolean {
    return this.data.has(name);
  }

  /** A datetime-local field, as the API takes it. */
  time(name: string): string | undefined {
    return this.optional(name) && new Date(this.text(name)).toISOString();
  }
}

export interface FormProps {
  /** The label of its button. */
  submit: string;
  tone?: ButtonTone;
  onSubmit(values: Values): unknown;
  onDone?(): void;
  onCancel?(): void;
  children?: ReactNode;
}

/** Keeps what was typed when it is refused, and is reset when it works. */
export function Form({
  submit,
  tone = 'primary',
  onSubmit,
  onDone,
  onCancel,
  children,
}: FormProps): ReactNode {
  const { run, pending, error } = useAction();

  async function send(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const data = new FormData(form);
    if (!(await run((key) => onSubmit(new Values(data, key))))) return;
    form.reset();
    onDone?.();
  }

  return (
    <form className="stack" onSubmit={send}>
      {children}
      <Failure error={error} />
      <div className="row">
        <button className={tone} aria-busy={pending}>
          {submit}
        </button>
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

type FieldProps = ComponentProps<'input'> & {
  label: string;
  name: string;
  hint?: string;
  /** Makes it a text area. */
  rows?: number;
  /** Makes it a choice: among enum values, or of labels by value. */
  options?: readonly string[] | Record<string, string>;
};

export function Field({ label, hint, rows, options, ...given }: FieldProps): ReactNode {
  const id = useId();
  const control = { id, 'aria-describedby': hint && `${id}-hint`, ...given };
  const choices = Array.isArray(options)
    ? options.map((value: string) => [value, inWords(value)])
    : options && Object.entries(options);
  return (
    <div className={given.type === 'checkbox' ? 'field check' : 'field'}>
      <label htmlFor={id}>{label}</label>
      {choices ? (
        <select {...(control as ComponentProps<'select'>)}>
          {choices.map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      ) : rows ? (
        <textarea rows={rows} {...(control as ComponentProps<'textarea'>)} />
      ) : (
        <input {...control} />
      )}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}
