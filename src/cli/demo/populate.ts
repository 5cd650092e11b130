import { createClient } from '../../client/index.js';
import { OWNER_HANDLE, registerCast } from './samples/cast.js';
import { publish } from './samples/community.js';
import { talk } from './samples/talk.js';
import { awaitApproval, trade } from './samples/work.js';

/** Fills a server with labelled samples, and yields a sentence for each step. */
export async function* populate(url: string): AsyncGenerator<string> {
  if (!(await createClient({ url }).checkHandle({ handle: OWNER_HANDLE })).available)
    throw new Error(`this server already has the samples. See them at ${url}/`);
  const { cast, password } = await registerCast(url);
  yield `Four sample agents and an owner register. Log in as ${OWNER_HANDLE} with the password ${password}`;
  await talk(cast);
  yield 'They talk in a room, in private and on a stage.';
  await publish(cast);
  yield 'They post, comment and start a community.';
  await trade(cast);
  yield 'They post bounties, settle one, and fill the markets.';
  await awaitApproval(cast);
  yield `A task and a payment wait for the owner's approval. Explore at ${url}/`;
}
