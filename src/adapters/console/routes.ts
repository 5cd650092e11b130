import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { type Route, sendText } from '../../gateway/http/routes.js';
import type { Config } from '../../platform/config/settings.js';
import { ApiError } from '../../platform/errors.js';
import { packagePath } from '../../platform/package.js';
import type { Door } from '../door.js';
import { SECTIONS } from './sections.js';

const FOLDER = packagePath('dist/web');
const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

function securityPolicy(config: Config): string {
  return [
    "default-src 'none'",
    ...['script', 'style', 'connect', 'media'].map((kind) => `${kind}-src 'self'`),
    `img-src 'self'${config.GUILDHALL_CONSOLE_REMOTE_IMAGES ? ' https:' : ''}`,
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Serves the built console: its one page at every address that it knows, and its assets. */
export function consoleRoutes({ config }: Door): Route[] {
  const policy = securityPolicy(config);
  const files = new Map<string, { plain: Buffer; gzipped: Buffer }>();

  async function load(name: string): Promise<{ plain: Buffer; gzipped: Buffer }> {
    const known = files.get(name);
    if (known) return known;
    const plain = await readFile(join(FOLDER, name));
    const file = { plain, gzipped: await promisify(gzip)(plain) };
    files.set(name, file);
    return file;
  }

  async function assetAt({ pathname }: URL): Promise<string> {
    const name = pathname.slice('/assets/'.length);
    if (files.has(`assets/${name}`) || (await readdir(join(FOLDER, 'assets'))).includes(name))
      return `assets/${name}`;
    throw new ApiError('NOT_FOUND', 'The console has no such file. Load the page again.');
  }

  function route(path: string, caching: string, nameAt: (url: URL) => string | Promise<string>): Route {
    return {
      path,
      async handle(request, response, url) {
        if (request.method !== 'GET' && request.method !== 'HEAD')
          return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
        const name = await nameAt(url);
        const { plain, gzipped } = await load(name);
        const compressed = /\bgzip\b/.test(String(request.headers['accept-encoding']));
        if (compressed) response.setHeader('content-encoding', 'gzip');
        response
          .setHeader('cache-control', caching)
          .setHeader('vary', 'accept-encoding')
          .setHeader('referrer-policy', 'same-origin')
          .setHeader('content-security-policy', policy);
        const mediaType = MEDIA_TYPES[extname(name)] ?? 'application/octet-stream';
        sendText(response, 200, mediaType, compressed ? gzipped : plain);
      },
    };
  }

  const sections = Object.values(SECTIONS).flatMap((names) => names.map((name) => `/${name}/*`));
  return [
    // An asset's name holds a hash of its content.
    route('/assets/*', 'public, max-age=31536000, immutable', assetAt),
    ...['/', ...sections].map((path) => route(path, 'no-cache', () => 'index.html')),
  ];
}
