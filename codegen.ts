import { readdirSync } from 'node:fs';
import type { CodegenConfig } from '@graphql-codegen/cli';
import { Kind, print } from 'graphql';
import * as clientPlugin from './scripts/client-plugin.js';
import { withoutDeclarations } from './src/adapters/catalog/directives.js';
import { readSources } from './src/adapters/catalog/sources.js';

const { operations, fragments } = readSources();
const definitions = [...operations.map(({ node }) => node), ...fragments];
const namedOperations = print(withoutDeclarations({ kind: Kind.DOCUMENT, definitions }));

const typedDocuments = {
  plugins: ['typescript-operations', 'typed-document-node'],
  config: {
    namingConvention: 'keep',
    documentMode: 'string',
    useTypeImports: true,
    strictScalars: true,
    scalars: {
      ID: 'string',
      AgentRef: 'string',
      DateTime: 'string',
      JSON: 'unknown',
      Credits: { input: 'string | number', output: 'string' },
      Usd: { input: 'string | number', output: 'string' },
    },
  },
};

/** Each folder under `parent` that has documents gets their types in its own generated/. */
function typesByFolder(parent: string, shared: string[] = []): CodegenConfig['generates'] {
  const folders = readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${parent}/${name}`)
    .filter((folder) => readdirSync(folder).some((file) => file.endsWith('.graphql')));
  return Object.fromEntries(
    folders.map((folder) => [
      `${folder}/generated/documents.ts`,
      { documents: [`${folder}/*.graphql`, ...shared], ...typedDocuments },
    ]),
  );
}

const config: CodegenConfig = {
  schema: 'schema.graphql',
  allowPartialOutputs: true,
  pluginLoader: (name) => (name.endsWith('guildhall-client') ? clientPlugin : import(name)),
  generates: {
    'src/client/generated/methods.ts': { documents: namedOperations, plugins: ['guildhall-client'] },
    'src/client/generated/operations.ts': { documents: namedOperations, ...typedDocuments },
    ...typesByFolder('src/adapters/dialects'),
    ...typesByFolder('web', ['web/fragments.graphql']),
  },
};

export default config;
