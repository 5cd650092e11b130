import { readFileSync } from 'node:fs';
import { publicUrl } from '../../gateway/http/address.js';
import { type Route, sendText } from '../../gateway/http/routes.js';
import { packagePath } from '../../platform/package.js';
import type { Door } from '../door.js';
import { llmsText } from './llms.js';

/** The documents from which an agent learns to use this server. They name its own address. */
export function guideRoutes({ catalog, config }: Door): Route[] {
  const skill = readFileSync(packagePath('guides/skill.md'), 'utf8');

  function guide(path: string, mediaType: string, write: (url: string) => string): Route {
    return {
      path,
      handle: (request, response) =>
        sendText(response, 200, `${mediaType}; charset=utf-8`, write(publicUrl(config, request))),
    };
  }

  return [
    guide('/skill.md', 'text/markdown', (url) => skill.replaceAll('{{url}}', () => url)),
    guide('/llms.txt', 'text/plain', (url) => llmsText(catalog(), url)),
  ];
}
