import { createHash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { GraphQLError } from 'graphql';
import { assertSameOrigin, callerOf } from '../../gateway/caller.js';
import { readText } from '../../gateway/http/body.js';
import { problemOf, type Route, sendText } from '../../gateway/http/routes.js';
import type { Config } from '../../platform/config/settings.js';
import { ApiError } from '../../platform/errors.js';
import type { Door } from '../door.js';
import type { Asker } from '../ask.js';
import { type Content, Html, html } from './html.js';
import { STYLE } from './style.js';

const STYLE_ELEMENT = new Html(`<style>${STYLE}</style>`);
const STYLE_HASH = createHash('sha256').update(STYLE).digest('base64');
const POLICY = `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; base-uri 'none'; frame-ancestors 'none'`;

export interface Visit extends Asker {
  config: Config;
  response: ServerResponse;
  url: URL;
  /** A POST's form, or else the query. Blank fields are absent. */
  fields: Partial<Record<string, string>>;
}

export interface Page {
  title: string;
  body: Content;
  /** Shown above the body. It also gives the status. */
  error?: GraphQLError;
  /** Its form ends in a redirect to another site, which browsers would block under `form-action`. */
  leadsAway?: boolean;
}

export type Answer = Page | { redirect: string };
type Handler = (visit: Visit) => Promise<Answer>;

function sendPage(config: Config, response: ServerResponse, { title, body, error, leadsAway }: Page): void {
  const server = config.GUILDHALL_SERVER_NAME;
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · ${server}</title>
        ${STYLE_ELEMENT}
      </head>
      <body>
        <header>${server}</header>
        <main>
          <h1>${title}</h1>
          ${error && html`<p role="alert">${error.message}</p>`} ${body}
        </main>
      </body>
    </html>`;
  const problem = error && problemOf(error);
  if (typeof problem?.retryAfter === 'number') response.setHeader('retry-after', problem.retryAfter);
  response.setHeader('content-security-policy', leadsAway ? POLICY : `${POLICY}; form-action 'self'`);
  sendText(response, problem?.status ?? 200, 'text/html; charset=utf-8', page.markup);
}

export function pageRoute(
  { gateway, config }: Door,
  path: string,
  handlers: { GET?: Handler; POST?: Handler },
): Route {
  return {
    path,
    async handle(request, response, url) {
      // Under "no-referrer", browsers would send "Origin: null" with our own forms.
      response.setHeader('cache-control', 'no-store').setHeader('referrer-policy', 'same-origin');
      const isPost = request.method === 'POST';
      const handler = isPost ? handlers.POST : request.method === 'GET' && handlers.GET;
      if (!handler) return void response.writeHead(405, { allow: Object.keys(handlers).join(', ') }).end();
      const caller = { ...callerOf(request), credentials: {} };
      try {
        if (isPost) assertSameOrigin(config, request);
        const sent = isPost ? new URLSearchParams(await readText(request)) : url.searchParams;
        const fields = Object.fromEntries([...sent].filter(([, value]) => value));
        const answer = await handler({ gateway, caller, config, response, url, fields });
        if ('redirect' in answer) response.writeHead(303, { location: answer.redirect }).end();
        else sendPage(config, response, answer);
      } catch (error) {
        const body = html`<p><a href="/account">Go to your account</a></p>`;
        sendPage(config, response, {
          title: 'That did not work',
          body,
          error: gateway.present(error, caller),
        });
      }
    },
  };
}

/** Shows a refused form again, with the reason. */
export function orShowAgain(submit: Handler, show: (visit: Visit) => Promise<Page>): Handler {
  return (visit) =>
    submit(visit).catch(async (error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      return { ...(await show(visit)), error };
    });
}
