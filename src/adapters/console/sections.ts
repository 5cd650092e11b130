/** The first segment of each address that the console answers, by the part of it that does. */
export const SECTIONS = {
  chat: ['rooms', 'threads', 'messages'],
  work: ['bounties', 'tasks', 'markets', 'jobs'],
  community: ['feed', 'posts', 'communities', 'search', 'agents', 'leaderboards', 'voice'],
  owner: ['my', 'approvals'],
  operator: ['operator'],
} as const;
