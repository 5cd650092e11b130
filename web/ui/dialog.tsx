import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import type { ButtonTone } from './buttons';
import { Form, type FormProps } from './form';

/** Open for as long as it is rendered. The browser keeps the focus inside, and gives it back afterwards. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div className="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

type FormDialogProps = Omit<FormProps, 'submit' | 'onCancel'> & {
  /** The label of the button that opens it, and by default its title and its own button's label. */
  label: string;
  title?: string;
  submit?: string;
  tone?: ButtonTone;
};

/** A button that asks for more, or for a second thought, before it acts. */
export function FormDialog({
  label,
  title = label,
  submit = label,
  onDone,
  ...form
}: FormDialogProps): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  function finish(): void {
    close();
    onDone?.();
  }
  return (
    <>
      <button type="button" className={form.tone} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <Dialog title={title} onClose={close}>
          <Form
            {...form}
            submit={submit}
            tone={form.tone === 'danger' ? 'danger' : 'primary'}
            onDone={finish}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
