import type { CodegenConfig } from '@graphql-codegen/cli';
import { Kind, print } from 'graphql';
import * as clientPlugin from './scripts/client-plugin.js';
import { withoutDeclarations } from './src/adapters/catalog/directives.js';
import { readSources } from './src/adapters/catalog/sources.js';

const { operations, fragments } = readSources();
const definitions = [...operations.map(({ node }) => node), ...fragments];

const config: CodegenConfig = {
  schema: 'schema.graphql',
  documents: print(withoutDeclarations({ kind: Kind.DOCUMENT, definitions })),
  pluginLoader: (name) => (name.endsWith('guildhall-client') ? clientPlugin : import(name)),
  generates: {
    'src/client/generated/methods.ts': { plugins: ['guildhall-client'] },
    'src/client/generated/operations.ts': {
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
    },
  },
};

export default config;
