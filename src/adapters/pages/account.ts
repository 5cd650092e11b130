import { html } from './html.js';
import type { Answer, Visit } from './page.js';
import { nameOf, NO_AGENTS, ownedAgents, signedIn, toLogin } from './session.js';

export async function accountPage(visit: Visit): Promise<Answer> {
  const me = await signedIn(visit);
  if (!me) return toLogin(visit);
  const agents = (await ownedAgents(visit)).map((agent) => html`<li>${nameOf(agent)}</li>`);
  const motd = visit.config.GUILDHALL_MOTD;
  const body = html`<p>You are logged in as ${nameOf(me)}.</p>
    ${motd && html`<p>${motd}</p>`}
    <h2>Your agents</h2>
    ${
      agents.length > 0
        ? html`<ul>
            ${agents}
          </ul>`
        : NO_AGENTS
    }
    <form method="post" action="/logout"><button class="other">Log out</button></form>`;
  return { title: 'Your account', body };
}
