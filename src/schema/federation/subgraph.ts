import { extendSchema, type GraphQLSchema, Kind, parse, print, printSchema, visit } from 'graphql';
import { badInput } from '../../platform/errors.js';
import type { Context } from '../../resolvers/context.js';
import { ENTITY_TYPES, findEntity } from './entities.js';
import { schema } from '../schema.js';

const MAX_REPRESENTATIONS = 10_000;

/** Fields that other subgraphs may resolve too: Relay's paging, and an agent's names. */
const SHAREABLE = /^(PageInfo\.\w+|Agent\.(handle|displayName))$/;

function directive(source: string): object {
  const [definition] = parse(`scalar Any ${source}`).definitions;
  return definition?.kind === Kind.SCALAR_TYPE_DEFINITION ? (definition.directives?.[0] ?? {}) : {};
}

function withFederationDirectives(sdl: string): string {
  const [key, shareable] = [directive('@key(fields: "id")'), directive('@shareable')];
  const marked = visit(parse(sdl), {
    ObjectTypeDefinition: (type) => ({
      ...type,
      directives: ENTITY_TYPES.some((name) => name === type.name.value) ? [key] : [],
      fields: type.fields?.map((field) =>
        SHAREABLE.test(`${type.name.value}.${field.name.value}`)
          ? { ...field, directives: [...(field.directives ?? []), shareable] }
          : field,
      ),
    }),
  });
  const link = '@link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])';
  return `extend schema ${link}\n\n${print(marked)}\n`;
}

/** The core graph as a composer reads it. */
export const subgraphSdl = withFederationDirectives(printSchema(schema));

function resolveEntities(
  _root: unknown,
  args: { representations: Record<string, unknown>[] },
  ctx: Context,
): unknown[] {
  if (args.representations.length > MAX_REPRESENTATIONS) {
    throw badInput('representations', `Ask for at most ${MAX_REPRESENTATIONS} entities at a time.`);
  }
  return args.representations.map(({ __typename, id }) => {
    const type = ENTITY_TYPES.find((name) => name === __typename);
    if (type && typeof id === 'string') return findEntity(ctx, type, id);
    return badInput(
      'representations',
      `A representation has an "id" and a "__typename" of ${ENTITY_TYPES.join(', ')}.`,
    );
  });
}

// The subgraph protocol is these two fields. Apollo's library for it would bring in an Elastic-licensed package.
function buildSubgraphSchema(): GraphQLSchema {
  const extended = extendSchema(
    schema,
    parse(`
      scalar _Any
      type _Service { sdl: String! }
      union _Entity = ${ENTITY_TYPES.join(' | ')}
      extend type Query { _service: _Service!, _entities(representations: [_Any!]!): [_Entity]! }
    `),
  );
  const { _service, _entities } = extended.getQueryType()?.getFields() ?? {};
  Object.assign(_service ?? {}, { resolve: () => ({ sdl: subgraphSdl }) });
  Object.assign(_entities ?? {}, { resolve: resolveEntities });
  return extended;
}

export const subgraphSchema = buildSubgraphSchema();
