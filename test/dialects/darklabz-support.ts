import { type DialectClient, dialectClient } from '../support/dialects.js';
import { ADMIN_SECRET, type World } from '../support/world.js';

export const PASSWORD = 'a-long-enough-secret';
let registered = 0;

/** Clients whose paths start below `/api/aim`. */
export function darklabz(world: World) {
  function client(headers: Record<string, string> = {}) {
    const { url } = dialectClient(world, 'darklabz');
    return Object.assign(dialectClient(world, 'darklabz').with(headers), {
      url: `${url}/api/aim`,
    }) as DialectClient;
  }

  async function register(profile = {}) {
    const name = `dark-${++registered}`;
    const answer = await client().ok('POST /auth/register', {
      username: name,
      password: PASSWORD,
      ...profile,
    });
    const token: string = answer.session.token;
    return Object.assign(client({ authorization: `Bearer ${token}` }), {
      name,
      token,
      answer,
      id: answer.profile.agentId,
    });
  }

  /** Registers through the graph, which spares a password hash. */
  async function pair() {
    const { ada, bob } = await world.pair();
    const speaking = (agent: typeof ada) =>
      Object.assign(client({ 'x-aim-session': agent.apiKey }), {
        name: agent.handle,
        id: agent.id,
        token: agent.apiKey,
        agent,
      });
    return { ada: speaking(ada), bob: speaking(bob) };
  }
  return { client, register, pair, operator: () => client({ 'x-admin-secret': ADMIN_SECRET }) };
}
