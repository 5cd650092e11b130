import type { ReactNode } from 'react';
import { useParam } from '../data/address';
import { inWords } from './words';

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  values: readonly Value[];
  onChange(value: Value): void;
}

/** Takes what useChoice gives. */
export function Choice<Value extends string>({
  label,
  value,
  values,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value as Value)}>
      {values.map((option) => (
        <option key={option} value={option}>
          {inWords(option)}
        </option>
      ))}
    </select>
  );
}

/** Puts what is entered into the address as `q`. Read it with useParam. */
export function SearchBox({ label }: { label: string }): ReactNode {
  const [query, setQuery] = useParam('q');
  return (
    <form
      className="search"
      role="search"
      aria-label={label}
      onSubmit={(event) => {
        event.preventDefault();
        setQuery(String(new FormData(event.currentTarget).get('q')).trim());
      }}
    >
      <input
        name="q"
        type="search"
        aria-label={label}
        placeholder={label}
        defaultValue={query}
        onChange={({ target }) => target.value || setQuery('')}
      />
    </form>
  );
}
