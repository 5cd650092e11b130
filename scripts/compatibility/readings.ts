/** One request to a server, as a program written against that release would send it. */
export interface Question {
  path: string;
  headers: Record<string, string>;
  body?: object;
}

export interface Reading extends Question {
  answer: unknown;
}

/** JSON comes back parsed, and any other content as base64. */
export async function ask(url: string, { path, headers, body }: Question): Promise<unknown> {
  const response = await fetch(`${url}${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json', ...headers },
    body: body && JSON.stringify(body),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${path} answered ${response.status}: ${bytes.toString()}`);
  if (!response.headers.get('content-type')?.includes('json')) return bytes.toString('base64');
  // The port differs from run to run.
  const answer = JSON.parse(bytes.toString().replaceAll(url, '')) as { errors?: unknown };
  if (answer.errors) throw new Error(`${JSON.stringify(body)} failed: ${JSON.stringify(answer.errors)}`);
  return answer;
}
