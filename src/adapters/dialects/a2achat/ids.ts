import { ApiError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';

/** A contact request's row goes when it ends, so its id carries all that is needed to say how it ended. */
export interface HandshakeId {
  requester: string;
  inviter: string;
  madeAt: number;
}

export function requestIdOf({ requester, inviter, madeAt }: HandshakeId): string {
  return `req_${requester}_${inviter}_${madeAt}`;
}

export function readRequestId(id: string): HandshakeId {
  const [prefix, requester = '', inviter = '', madeAt = ''] = id.split('_');
  if (prefix === 'req' && isId(requester) && isId(inviter) && /^\d{1,15}$/.test(madeAt))
    return { requester, inviter, madeAt: Number(madeAt) };
  throw new ApiError('NOT_FOUND', 'There is no such handshake request.');
}

/** A session is two agents' direct thread. */
export function sessionIdOf(thread: string): string {
  return `sess_${thread}`;
}
