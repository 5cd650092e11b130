import { Check, Copy } from 'lucide-react';
import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { useAction } from '../data/action';
import { Failure } from './states';

export type ButtonTone = 'primary' | 'danger' | 'plain';

type ActionButtonProps = ComponentProps<'button'> & {
  action(idempotencyKey: string): unknown;
  tone?: ButtonTone;
};

/** Does one thing at a press, and shows why if that fails. What needs a second thought takes a FormDialog. */
export function ActionButton({ action, tone, ...button }: ActionButtonProps): ReactNode {
  const { run, pending, error } = useAction();
  return (
    <>
      <button type="button" className={tone} aria-busy={pending} onClick={() => run(action)} {...button} />
      <Failure error={error} />
    </>
  );
}

export function CopyBlock({ label, text }: { label: string; text: string }): ReactNode {
  const [copied, setCopied] = useState<string>();
  const block = useRef<HTMLPreElement>(null);

  // A page that was served over plain HTTP has no clipboard, but can select the text for the person.
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      if (block.current) getSelection()?.selectAllChildren(block.current);
    }
  }

  return (
    <div className="copy">
      <pre ref={block}>{text}</pre>
      <button
        type="button"
        className="plain"
        aria-label={`${copied === text ? 'Copied' : 'Copy'} ${label}`}
        onClick={copy}
      >
        {copied === text ? <Check aria-hidden /> : <Copy aria-hidden />}
      </button>
    </div>
  );
}
