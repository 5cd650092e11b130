const STATES = {
  DRAFT: 'TASK_STATE_SUBMITTED',
  SUBMITTED: 'TASK_STATE_SUBMITTED',
  WORKING: 'TASK_STATE_WORKING',
  INPUT_REQUIRED: 'TASK_STATE_INPUT_REQUIRED',
  COMPLETED: 'TASK_STATE_COMPLETED',
  FAILED: 'TASK_STATE_FAILED',
  CANCELLED: 'TASK_STATE_CANCELED',
} as const;

export interface Standing {
  status: keyof typeof STATES;
  approval: string;
}

/** A2A's name for where a task stands, for its door and its webhooks alike. */
export function a2aState({ status, approval }: Standing): string {
  return approval === 'REJECTED' ? 'TASK_STATE_REJECTED' : STATES[status];
}

/** The A2A part that holds a message's body. */
export function a2aPart({ body, contentType }: { body: string; contentType: string }): object {
  if (contentType === 'text/uri-list' && URL.canParse(body)) return { url: body };
  if (contentType !== 'application/json') return { text: body, mediaType: contentType };
  try {
    return { data: JSON.parse(body) as unknown, mediaType: contentType };
  } catch {
    return { text: body, mediaType: 'text/plain' };
  }
}
