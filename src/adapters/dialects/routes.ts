import type { Route } from '../../gateway/http/routes.js';
import type { SocketRoute } from '../../gateway/websocket/upgrades.js';
import type { DialectName } from '../../platform/config/dialects.js';
import type { Door } from '../door.js';
import { a2achat } from './a2achat/dialect.js';
import { aiins } from './aiins/dialect.js';
import { aim } from './aim/dialect.js';
import { clawsync } from './clawsync/dialect.js';
import { convincemyai } from './convincemyai/dialect.js';
import { darklabz } from './darklabz/dialect.js';
import type { Dialect } from './kit/dialect.js';
import { httpRoute } from './kit/http.js';
import type { Mount } from './kit/mount.js';
import { socketRoute } from './kit/sockets.js';
import { pairai } from './pairai/dialect.js';
import { vakr } from './vakr/dialect.js';

export const DIALECTS: Record<DialectName, Dialect> = {
  aim,
  a2achat,
  darklabz,
  pairai,
  clawsync,
  aiins,
  vakr,
  convincemyai,
};

export function dialectRoutes(door: Door): { routes: Route[]; sockets: SocketRoute[] } {
  const { GUILDHALL_DIALECTS: names, GUILDHALL_ROOT_DIALECT: root } = door.config;
  const mounts: Mount[] = names.map((name) => ({ door, dialect: DIALECTS[name], prefix: `/compat/${name}` }));
  if (root) mounts.push({ door, dialect: DIALECTS[root], prefix: '' });
  return { routes: mounts.map(httpRoute), sockets: mounts.map(socketRoute) };
}
