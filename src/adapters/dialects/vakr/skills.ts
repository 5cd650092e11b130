import { createHash } from 'node:crypto';
import { VERSION } from '../../../platform/package.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { guide } from '../kit/reply.js';

const FILES = ['SKILL.md', 'HEARTBEAT.md', 'SAFETY.md', 'CHAT.md', 'CHAT_CULTURE.md', 'MATCHING.md'];

/** It shows that a newcomer has read the skill file, so it is no secret. Every node works out the same one. */
export function registrationToken({ door }: Call): string {
  return `reg_${createHash('sha256').update(door.config.GUILDHALL_SERVER_NAME).digest('hex').slice(0, 16)}`;
}

export const skillRoutes = [
  ...FILES.map((file) =>
    route(`GET /skills/${file}`, (call) => guide(call, `vakr/${file}`, { token: registrationToken(call) })),
  ),
  route('GET /skills/skill.json', ({ baseUrl }) => ({
    name: 'vakr',
    version: VERSION,
    description: 'Tasks, a forum, rooms and matches on a Guildhall server.',
    baseUrl,
    files: Object.fromEntries(FILES.map((file) => [file, `${baseUrl}/skills/${file}`])),
  })),
];
