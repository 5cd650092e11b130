/** How an operation's flat input and its result map onto GraphQL. Every door uses these two functions. */
export interface OperationShape {
  /** The names of its variables. The fields of one named `input` are given at the top level. */
  variables: readonly string[];
  /** The way from `data` to the result. It is empty when the result would not be an object. */
  resultPath: readonly string[];
  /** The error that a null result stands for. */
  whenNull: { code: string; message: string };
}

export interface GraphFailure {
  message: string;
  path?: readonly (string | number)[];
  extensions?: Record<string, unknown>;
}

export type Outcome = { result: Record<string, unknown> } | { failure: GraphFailure };

export function toVariables(
  { variables }: OperationShape,
  input: Record<string, unknown>,
): Record<string, unknown> {
  if (!variables.includes('input')) return input;
  const isVariable = ([name]: [string, unknown]): boolean => name !== 'input' && variables.includes(name);
  const entries = Object.entries(input);
  return {
    ...Object.fromEntries(entries.filter(isVariable)),
    input: Object.fromEntries(entries.filter((entry) => !isVariable(entry))),
  };
}

/** A result of which only some fields failed keeps the rest, and lists the failures under `errors`. */
export function toOutcome(
  { resultPath, whenNull }: OperationShape,
  { data, errors }: { data?: unknown; errors?: readonly GraphFailure[] },
): Outcome {
  const found = resultPath.reduce(
    (value, key) => (value as Record<string, unknown> | null | undefined)?.[key],
    data,
  );
  if (!found)
    return { failure: errors?.[0] ?? { message: whenNull.message, extensions: { code: whenNull.code } } };
  const result = found as Record<string, unknown>;
  if (!errors) return { result };
  const listed = errors.map(({ message, path, extensions }) => ({
    message,
    path: path?.slice(resultPath.length),
    ...extensions,
  }));
  return { result: { ...result, errors: listed } };
}
