import {
  type ASTNode,
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  type Location,
  parse,
  validate,
  visit,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { assertMergeable, assertParsable } from './document-limits.js';
import { asInputError } from './input-errors.js';
import { exceededLimits } from './query-limits.js';

const CACHED_DOCUMENTS = 1000;
/** In characters of source. A parsed document takes some tens of times more. */
const CACHED_SIZE = 2_000_000;
const MAX_ERRORS = 20;
const MAX_LOCATIONS = 4;

const parsed = new LRUCache<string, DocumentNode>({
  max: CACHED_DOCUMENTS,
  maxSize: CACHED_SIZE,
  sizeCalculation: (_document, source) => source.length,
});
const verdicts = new WeakMap<GraphQLSchema, WeakMap<DocumentNode, GraphQLError[]>>();

/** The same source gives the same object, which later steps use as a cache key. */
export function parseDocument(source: string): DocumentNode {
  let document = parsed.get(source);
  if (document) return document;
  try {
    assertParsable(source);
    document = parse(source);
    assertMergeable(document);
  } catch (error) {
    throw error instanceof GraphQLError && !error.extensions.code ? asInputError(error) : error;
  }
  parsed.set(source, document);
  return document;
}

/** An error reads through the source to find the line of each node that it names, so only a few are given theirs. */
function validationErrors(schema: GraphQLSchema, document: DocumentNode): GraphQLError[] {
  const locations = new Map<ASTNode, Location | undefined>();
  const unlocated = visit(document, {
    leave(node) {
      const copy = { ...node, loc: undefined };
      locations.set(copy, node.loc);
      return copy;
    },
  });
  const located = (node: ASTNode): ASTNode => ({ ...node, loc: locations.get(node) });
  return validate(schema, unlocated, undefined, { maxErrors: MAX_ERRORS }).map(
    ({ message, nodes }) => new GraphQLError(message, { nodes: nodes?.slice(0, MAX_LOCATIONS).map(located) }),
  );
}

function judge(schema: GraphQLSchema, document: DocumentNode): GraphQLError[] {
  const errors = validationErrors(schema, document).map((error) => asInputError(error, document));
  return errors.length > 0 ? errors : exceededLimits(schema, document);
}

/** Why a document may not run: it is invalid, or it is over the query limits. */
export function validateDocument(schema: GraphQLSchema, document: DocumentNode): GraphQLError[] {
  const forSchema = verdicts.get(schema) ?? new WeakMap<DocumentNode, GraphQLError[]>();
  const errors = forSchema.get(document) ?? judge(schema, document);
  verdicts.set(schema, forSchema.set(document, errors));
  return errors;
}
