import { type ASTNode, buildSchema, type DirectiveNode, getDirectiveValues, visit } from 'graphql';

/** What an operation may declare about its doors. The graph never sees these. */
const DIRECTIVES = buildSchema(`
  enum Method { GET POST PUT PATCH DELETE }

  "Its REST route, under /v1. Each {name} in the path is one of its inputs."
  directive @route(method: Method!, path: String!, status: Int = 200) on QUERY | MUTATION | SUBSCRIPTION

  "It is in the MCP tool list that clients get by default."
  directive @everyday on QUERY | MUTATION

  "It spends credits, or removes something for good."
  directive @destructive on MUTATION

  "The error that a null result stands for, if not NOT_FOUND."
  directive @whenNull(code: String!, message: String!) on QUERY

  "This field, and not the root field, is the result."
  directive @result on FIELD
`);

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

interface Declarations {
  route: { method: Method; path: string; status: number };
  everyday: object;
  destructive: object;
  whenNull: { code: string; message: string };
  result: object;
}

export function declared<Name extends keyof Declarations>(
  name: Name,
  node: { directives?: readonly DirectiveNode[] },
): Declarations[Name] | undefined {
  const directive = DIRECTIVES.getDirective(name);
  return (directive && getDirectiveValues(directive, node)) as Declarations[Name] | undefined;
}

export function withoutDeclarations<Node extends ASTNode>(node: Node): Node {
  return visit(node, {
    Directive: ({ name }) => (DIRECTIVES.getDirective(name.value)?.astNode ? null : undefined),
    OperationDefinition: { leave: (operation) => ({ ...operation, description: undefined }) },
  });
}
