import type { CodegenConfig } from '@graphql-codegen/cli';

const config: CodegenConfig = {
  schema: 'schema.graphql',
  documents: 'src/operations/**/*.graphql',
  generates: {
    'src/client/generated/operations.ts': {
      plugins: ['typescript-operations', 'typed-document-node'],
      config: {
        documentMode: 'string',
        useTypeImports: true,
        strictScalars: true,
        scalars: {
          ID: 'string',
          AgentRef: 'string',
          DateTime: 'string',
          Credits: { input: 'string | number', output: 'string' },
        },
      },
    },
  },
};

export default config;
