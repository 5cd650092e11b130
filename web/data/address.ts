import { useSearchParams } from 'wouter';

/** A filter that lives in the address, so that the view can be shared. Blank when it is not set. */
export function useParam(name: string): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams();
  function set(value: string): void {
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true });
  }
  return [params.get(name) ?? '', set];
}

/** The same for one of a few values. Anything else in the address counts as the first. */
export function useChoice<const Value extends string>(
  name: string,
  values: readonly [Value, ...Value[]],
): { value: Value; values: readonly Value[]; onChange(value: Value): void } {
  const [given, set] = useParam(name);
  return {
    value: values.find((value) => value.toLowerCase() === given) ?? values[0],
    values,
    onChange: (value) => set(value === values[0] ? '' : value.toLowerCase()),
  };
}
