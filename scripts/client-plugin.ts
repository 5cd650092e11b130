import { builtInCatalog } from '../src/adapters/catalog/catalog.js';
import type { Operation } from '../src/adapters/catalog/operation.js';

const SUFFIX = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

function specOf({ name, kind, inputs, rootFields, variables, resultPath, whenNull }: Operation): string {
  const spec = {
    kind,
    inputs: inputs.map((input) => input.name),
    rootFields,
    variables,
    resultPath,
    whenNull,
  };
  return `const ${name}: OperationSpec = { document: op.${name}Document, ...${JSON.stringify(spec)} };`;
}

function methodOf({ name, methodName, kind, description, inputs, resultPath }: Operation): string {
  const types = `op.${name}${SUFFIX[kind]}`;
  const fallback = inputs.some(({ required }) => required) ? '' : ' = {}';
  const input = `input: FlatInput<${types}Variables>${fallback}`;
  const result = `ResultAt<${types}, ${JSON.stringify(resultPath)}>`;
  const [options, returned, call] =
    kind === 'subscription'
      ? ['StreamOptions', `AsyncGenerator<${result}, void>`, 'subscribe']
      : ['CallOptions', `Promise<${result}>`, 'call'];
  return `  /** ${description.replaceAll('*/', '*\\/')} */
  ${methodName}(${input}, options?: ${options}): ${returned} {
    return this.${call}(${name}, input, options);
  }`;
}

/** A graphql-codegen plugin that writes the client's method for each named operation. */
export function plugin(): string {
  const { operations } = builtInCatalog();
  return `// Written by "npm run generate" from src/operations/.
import { BaseClient } from '../base-client.js';
import type { CallOptions, FlatInput, OperationSpec, ResultAt, StreamOptions } from '../types.js';
import * as op from './operations.js';

${operations.map(specOf).join('\n')}

export class OperationMethods extends BaseClient {
${operations.map(methodOf).join('\n\n')}
}
`;
}
