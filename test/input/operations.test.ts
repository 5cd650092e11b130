import { getNamedType, type GraphQLField, isLeafType, isRequiredArgument, print } from 'graphql';
import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { inputSchema } from '../../src/adapters/catalog/json-schema.js';
import type { Operation } from '../../src/adapters/catalog/operation.js';
import { toVariables } from '../../src/client/shape.js';
import { ERROR_STATUS, type ErrorCode } from '../../src/platform/errors.js';
import { ROWS } from '../permissions/rows.js';
import { type Answer, fuzz, outcomeOf, type Role, type Target } from './fuzz/fuzz.js';
import { send } from './fuzz/http.js';
import { TIMEOUT_MS } from './fuzz/settings.js';
import { Stage } from './fuzz/stage.js';
import type { Input } from './fuzz/values.js';

const { schema, operations } = builtInCatalog();
const ROLE_FOR: Record<string, Role> = {
  admin: 'admin',
  moderation: 'admin',
  'agents:manage': 'owner',
  'wallet:admin': 'owner',
};

const rootFields = (['query', 'mutation', 'subscription'] as const).flatMap((kind) =>
  Object.values(schema.getRootType(kind as never)?.getFields() ?? {}).map((field) => ({ kind, field })),
);
const unnamed = rootFields.filter(
  ({ kind, field }) =>
    !operations.some((named) => named.kind === kind && named.rootFields.includes(field.name)),
);

function actorFor({ world, scene, owner }: Stage, role: Role) {
  return { ada: scene.ada, bob: scene.bob, owner, admin: world.admin, anonymous: world.anonymous }[role];
}

async function ask(stage: Stage, role: Role, document: string, variables: Input): Promise<Answer> {
  const body = await actorFor(stage, role).send(document, variables);
  const statuses = body.errors?.map(({ extensions }) => ERROR_STATUS[extensions.code as ErrorCode] ?? 500);
  return { outcome: outcomeOf(statuses?.includes(500) ? 500 : (statuses?.[0] ?? 200)), body };
}

function namedTarget(stage: Stage, operation: Operation): Target {
  const { name, kind, route, inputs } = operation;
  const row = kind === 'mutation' ? ROWS[operation.rootFields[0]] : undefined;
  const [document, fields] = [print(operation.document), inputSchema(inputs)];
  return {
    name,
    schema: () => fields,
    role: ROLE_FOR[row?.[0] ?? ''],
    example: () =>
      Object.fromEntries(
        Object.entries(row?.[2]?.(stage.scene) ?? {}).filter(([key]) => fields.properties?.[key]),
      ),
    send(role, given, variation) {
      const input = fields.properties?.wait ? { ...given, wait: -(variation % 2) } : given;
      if (kind !== 'subscription' && variation % 3 > 0)
        return ask(stage, role, document, toVariables(operation, input));
      const { headers } = actorFor(stage, role);
      return send({ method: route.method, url: stage.world.url + route.path, headers, input });
    },
  };
}

function fieldTarget(
  stage: Stage,
  kind: string,
  { name, args, type }: GraphQLField<unknown, unknown>,
): Target {
  const list = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '');
  const document = `${kind} ${list(args.map((arg) => `$${arg.name}: ${arg.type}`))} {
    ${name}${list(args.map((arg) => `${arg.name}: $${arg.name}`))} ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'}
  }`;
  const fields = inputSchema(
    args.map((arg) => ({ ...arg, required: isRequiredArgument(arg), description: '' })),
  );
  return {
    name,
    schema: () => fields,
    role: ROLE_FOR[ROWS[name]?.[0]],
    send: (role, input) => ask(stage, role, document, input),
  };
}

test(
  'no input to any root field gives an internal error or unbalances the ledger',
  { timeout: TIMEOUT_MS },
  async () => {
    const stage = await Stage.start();
    // Any other root field is called by itself below, which a subscription cannot be.
    expect(unnamed.filter(({ kind }) => kind === 'subscription')).toEqual([]);

    const shares = await fuzz(stage, [
      ...operations.map((operation) => namedTarget(stage, operation)),
      ...unnamed.map(({ kind, field }) => fieldTarget(stage, kind, field)),
    ]);
    expect(shares.succeeded).toBeGreaterThan(0.25);
    expect(shares.pastValidation).toBeGreaterThan(0.5);
    expect(shares.targetsThatSucceeded).toBeGreaterThan(0.5);
  },
);
