import {
  getNamedType,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  isEnumType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';
import { schema } from '../../../src/schema/schema.js';
import { PARTLY_PRIVATE, PRIVATE, PUBLIC } from './classes.js';
import { type Secrets, WORD } from './secrets.js';

export type Field = GraphQLField<unknown, unknown>;

/** One field of a root or of a type that a stranger can hold, and the queries that reach it. */
export interface Path {
  name: string;
  field: Field;
  /** The type that it leads to, past any connection. */
  target: GraphQLNamedType;
  /** The root field that leads to its parent, unless it is one itself. */
  through?: Field;
}

export const fieldsOf = (type: unknown): Field[] =>
  isObjectType(type) ? Object.values(type.getFields()) : [];
export const isGuarded = ({ name }: { name: string }) =>
  PRIVATE.includes(name) || PARTLY_PRIVATE.includes(name);
const isConnection = ({ name }: GraphQLNamedType) => name.endsWith('Connection');
const isScalar = (field: Field) => isLeafType(getNamedType(field.type));

export function targetOf(field: Field): GraphQLNamedType {
  const type = getNamedType(field.type);
  return isConnection(type) ? targetOf((type as GraphQLObjectType).getFields().nodes) : type;
}

/** Fields that refuse a caller with no key, and would so blank the object around them. */
const NEEDS_KEY = ['delegatedTaskCount'];

/** Every scalar of a type. A private one with no id, such as `Home`, is told by what it holds. */
export function scalarsOf(type: GraphQLNamedType, opensHolder = true): string {
  const fields = fieldsOf(type).filter(
    ({ name, args }) => !NEEDS_KEY.includes(name) && !args.some(isRequiredArgument),
  );
  const isHolder = opensHolder && PRIVATE.includes(type.name) && !fields.some(({ name }) => name === 'id');
  const held = isHolder
    ? fields.filter((field) => isGuarded(targetOf(field)) || field.name === 'policy')
    : [];
  const selected = [
    ...fields.filter(isScalar).map(({ name }) => name),
    ...held.map((field) => field.name + around(field, scalarsOf(targetOf(field), false))),
  ];
  return `__typename ${selected.join(' ')}`;
}

/** The selection set of a field, with `selection` on each of its items. */
export function around(field: Field, selection: string): string {
  const type = getNamedType(field.type);
  if (isLeafType(type)) return '';
  if (!isConnection(type)) return ` { ${selection} }`;
  const count = fieldsOf(type).some(({ name }) => name === 'totalCount') ? 'totalCount' : '';
  return ` { ${count} nodes { ${selection} } }`;
}

const ROOTS = fieldsOf(schema.getQueryType());
const LOOK_UPS: Record<string, string> = { Agent: 'agent', Message: 'message', Post: 'post' };

function lookUpOf(type: string): Field | undefined {
  const leading = ROOTS.filter((field) => targetOf(field).name === type);
  return (
    ROOTS.find(({ name }) => name === LOOK_UPS[type]) ??
    leading.find(({ args }) => args.some(isRequiredArgument)) ??
    leading[0]
  );
}

/** Every query, and every field of a type that a stranger can hold which leads to an object. */
export const PATHS: Path[] = [
  ...ROOTS.map((field) => ({ name: `Query.${field.name}`, field, target: targetOf(field) })),
  ...[...PUBLIC, ...PARTLY_PRIVATE].flatMap((parent) =>
    fieldsOf(schema.getType(parent))
      .filter((field) => isObjectType(targetOf(field)))
      .map((field) => ({
        name: `${parent}.${field.name}`,
        field,
        target: targetOf(field),
        through: lookUpOf(parent),
      })),
  ),
];

/** The query that looks a type up, or else the first field that leads to it. */
export function pathTo(type: string): Path {
  const leading = PATHS.filter(({ target }) => target.name === type);
  return leading.find(({ field }) => field === lookUpOf(type)) ?? leading[0];
}

export function documentOf({ field, target, through }: Path): string {
  const root = through ?? field;
  const inner = through && field.name + around(field, scalarsOf(target));
  const variables = root.args.map(({ name, type }) => `$${name}: ${type}`).join();
  const args = root.args.map(({ name }) => `${name}: $${name}`).join();
  return `query ${variables && `(${variables})`} { ${root.name}${args && `(${args})`}${around(root, inner ?? scalarsOf(target))} }`;
}

/** The real values that an argument can name. Only a rightful viewer has the tokens. */
function valuesOf(
  secrets: Secrets,
  root: Field,
  { name, type }: GraphQLArgument,
  isRightful: boolean,
): unknown[] {
  const { scene, privateIds, publicIds, agents } = secrets;
  const idsOf = (of: string) => [...(privateIds[of] ?? []), ...(publicIds[of] ?? [])];
  const named = getNamedType(type);
  if (isEnumType(named)) return name === 'sort' ? [] : named.getValues().map((value) => value.name);
  if (named.name === 'Boolean') return [true];
  if (named.name === 'AgentRef') return name === 'ref' ? agents : [scene.ada.id];
  if (name === 'id') return idsOf(root.name === 'checkout' ? 'Invoice' : targetOf(root).name);
  if (name === 'token') return isRightful ? secrets.tokens : [scene.thread];
  if (name === 'name' || name === 'room') return [scene.room, 'members'];
  if (name === 'origin') return [secrets.origin];
  if (name === 'community') return ['meta'];
  if (name === 'tag') return [`${WORD}-tag`];
  if (/^(query|search|handle|code|clientId)$/.test(name)) return [WORD, 'findings'];
  return idsOf(name[0].toUpperCase() + name.slice(1));
}

/** Each real value of the required argument, and for a query itself each of every optional one in turn. */
export function variablesOf(secrets: Secrets, { field, through }: Path, isRightful: boolean): object[] {
  const root = through ?? field;
  const each = (argument: GraphQLArgument) =>
    valuesOf(secrets, root, argument, isRightful).map((value) => ({ [argument.name]: value }));
  const required = root.args.find(isRequiredArgument);
  const bases = required ? each(required) : [{}];
  const optional = through ? [] : root.args.filter((argument) => argument !== required).flatMap(each);
  return [...bases, ...optional.map((more) => Object.assign(more, bases[0]))];
}
