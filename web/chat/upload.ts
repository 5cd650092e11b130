import { connectionFailed } from '../../src/client/errors';
import { GuildhallError } from '../data/api';

/** Posts a file to a thread, with a caption unless that is blank. */
export async function uploadFile(
  thread: string,
  file: File,
  caption: string,
  idempotencyKey: string,
): Promise<void> {
  const query = new URLSearchParams({ name: file.name, ...(caption.trim() && { body: caption }) });
  const url = `/v1/threads/${thread}/files/stream?${query}`;
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': file.type || 'application/octet-stream', 'idempotency-key': idempotencyKey },
    body: file,
  }).catch((cause: unknown) => {
    throw connectionFailed(url, cause);
  });
  if (response.ok) return;
  const problem = (await response.json().catch(() => ({}))) as { detail?: string; code?: string };
  throw new GuildhallError({
    message: problem.detail ?? `The upload was refused with status ${response.status}.`,
    extensions: problem,
  });
}
