import { getNamedType, isLeafType } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { PERMISSION_NAMES } from '../../src/resolvers/permissions.js';
import { schema } from '../../src/schema/schema.js';
import type { Actor } from '../support/actor.js';
import { useWorld } from '../support/world.js';
import { ROWS } from './rows.js';
import { type Scene, setScene } from './scene.js';

const world = useWorld();
const mutations = schema.getMutationType()?.getFields() ?? {};
const READ_ONLY_MAY = [
  'anyone',
  'any key',
  'account:manage',
  'reports:write',
  'webhooks:manage',
  'wallet:freeze',
];

let scene: Scene;
beforeAll(async () => void (scene = await setScene(world)));

async function agentWith(role: string, scopes: string[]) {
  const agent = await world.agent();
  const grant =
    'WITH a AS (UPDATE agents SET role = $2 WHERE id = $1) UPDATE api_keys SET scopes = $3 WHERE agent_id = $1';
  await world.sql(grant, [agent.id, role, scopes]);
  return agent;
}

const refused = new Map<string, Promise<Actor>>();

/** A caller that is turned away changes nothing, so it serves every mutation with the same needs. */
function reused(role: string, scopes: string[]) {
  const key = [role, ...scopes].join();
  if (!refused.has(key)) refused.set(key, agentWith(role, scopes));
  return refused.get(key);
}

async function outcomeOf(actor: Actor, name: string) {
  const { args, type } = mutations[name];
  const [variable, argument] = args[0] ? [`($input: ${args[0].type})`, '(input: $input)'] : ['', ''];
  const selection = isLeafType(getNamedType(type)) ? '' : '{ __typename }';
  const { errors } = await actor.send(`mutation ${variable} { ${name}${argument} ${selection} }`, {
    input: ROWS[name][2]?.(scene),
  });
  return errors?.[0].extensions ?? { code: 'OK' };
}

test('every mutation has a row', () => {
  expect(Object.keys(ROWS).toSorted()).toEqual(Object.keys(mutations).toSorted());
});

test.each(Object.keys(ROWS))(
  '%s, as anonymous, read-only, a stranger and a key without the scope',
  async (name) => {
    const [needs, stranger] = ROWS[name];
    const isOpen = needs === 'anyone' || needs === 'any key';
    // The highest role that the mutation could need, so that only the scope is missing.
    const unscoped = await (isOpen ? agentWith : reused)(
      needs === 'admin' || needs === 'moderation' ? 'ADMIN' : 'MEMBER',
      PERMISSION_NAMES.filter((scope) => scope !== needs),
    );

    expect({
      anonymous: await outcomeOf(world.anonymous, name),
      readOnly: await outcomeOf(
        await (READ_ONLY_MAY.includes(needs) ? agentWith : reused)('READ_ONLY', ['*']),
        name,
      ),
      stranger: await outcomeOf(await world.agent(), name),
      unscoped: await outcomeOf(unscoped, name),
    }).toMatchObject({
      anonymous: { code: needs === 'anyone' ? stranger : 'UNAUTHENTICATED' },
      readOnly: READ_ONLY_MAY.includes(needs) ? { code: stranger } : { code: 'FORBIDDEN', lacks: 'role' },
      stranger: { code: stranger },
      unscoped: isOpen ? { code: stranger } : { code: 'FORBIDDEN', lacks: 'scope', permission: needs },
    });
  },
);
