import { composeServices } from '@theguild/federation-composition';
import {
  type DocumentNode,
  type FieldDefinitionNode,
  isObjectType,
  Kind,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  parse,
  visit,
} from 'graphql';
import { CORE_SUBGRAPH } from '../../platform/config/subgraphs.js';
import { messageOf } from '../../platform/errors.js';
import { schema } from '../../schema/schema.js';
import { subgraphSdl } from '../../schema/federation/subgraph.js';

export interface SubgraphSchema {
  name: string;
  url: string;
  sdl: string;
}

export interface Composition {
  supergraphSdl: string;
  /** For each `Type.field` that the core lacks, the subgraphs that resolve it. */
  owners: Map<string, string[]>;
}

export class CompositionError extends Error {}

type ObjectNode = ObjectTypeDefinitionNode | ObjectTypeExtensionNode;

export function isCoreField(typeName: string, fieldName: string): boolean {
  const type = schema.getType(typeName);
  return isObjectType(type) && fieldName in type.getFields();
}

function has({ directives }: FieldDefinitionNode, name: string): boolean {
  return directives?.some((directive) => directive.name.value.replace(/^federation__/, '') === name) ?? false;
}

/**
 * A field that a subgraph adds to one of the core's types becomes nullable. Otherwise its failure would
 * null the agent or the event that holds it.
 */
function adapt({ name, sdl }: SubgraphSchema, owners: Composition['owners']): DocumentNode {
  function adaptField(typeName: string, field: FieldDefinitionNode): FieldDefinitionNode {
    const coordinate = `${typeName}.${field.name.value}`;
    if (isCoreField(typeName, field.name.value)) {
      if (has(field, 'override'))
        throw new Error(`${coordinate} is Guildhall's own, and cannot be overridden.`);
      return field;
    }
    if (!has(field, 'external')) owners.set(coordinate, [...(owners.get(coordinate) ?? []), name]);
    const isAdded = isObjectType(schema.getType(typeName));
    return isAdded && field.type.kind === Kind.NON_NULL_TYPE ? { ...field, type: field.type.type } : field;
  }
  const adaptType = (type: ObjectNode): ObjectNode => ({
    ...type,
    fields: type.fields?.map((field) => adaptField(type.name.value, field)),
  });

  try {
    return visit(parse(sdl), { ObjectTypeDefinition: adaptType, ObjectTypeExtension: adaptType });
  } catch (error) {
    throw new CompositionError(`[${name}] ${messageOf(error)}`);
  }
}

/** Composes subgraphs with the core graph. Throws a CompositionError with one line for each conflict. */
export function compose(subgraphs: SubgraphSchema[], coreUrl = ''): Composition {
  const owners: Composition['owners'] = new Map();
  const { supergraphSdl, errors } = composeServices([
    { name: CORE_SUBGRAPH, url: coreUrl, typeDefs: parse(subgraphSdl) },
    ...subgraphs.map((subgraph) => ({
      name: subgraph.name,
      url: subgraph.url,
      typeDefs: adapt(subgraph, owners),
    })),
  ]);
  if (errors) throw new CompositionError(errors.map(({ message }) => message).join('\n'));
  return { supergraphSdl, owners };
}
