import type { Command } from 'commander';
import { z } from 'zod';
import { builtInCatalog, type Catalog } from '../../src/adapters/catalog/catalog.js';
import type { JsonSchema } from '../../src/adapters/catalog/json-schema.js';
import { DIALECTS } from '../../src/adapters/dialects/routes.js';
import { metaTools } from '../../src/adapters/mcp/meta-tools.js';
import { buildToolbox } from '../../src/adapters/mcp/tools.js';
import { openApiDocument } from '../../src/adapters/rest/openapi.js';
import { addClientCommands } from '../../src/cli/client-commands.js';
import { createProgram } from '../../src/cli/program.js';
import { CLIENT_SETTINGS, settings } from '../../src/platform/config/settings.js';
import { MIGRATIONS_DIR, readMigrations } from '../../src/platform/database/migrate.js';
import { clientSurface } from './client-surface.js';
import { ANY, named, type Surface, type Terms, termsOf } from './terms.js';

type Content = Record<string, { schema: JsonSchema & { $ref?: string } }>;

interface Route {
  operationId: string;
  parameters: { name: string; in: string; required?: boolean; schema?: JsonSchema; content?: Content }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

interface OpenApi {
  paths: Record<string, Record<string, Route>>;
  components: { schemas: Record<string, JsonSchema> };
}

function schemaIn(content: Content = {}): Content[string]['schema'] {
  return Object.values(content)[0]?.schema ?? {};
}

function routeTerms({ parameters, requestBody, responses }: Route, { components }: OpenApi): Terms {
  const body = schemaIn(requestBody?.content);
  const placed = parameters.map((parameter) => ({ ...parameter, name: `${parameter.in}:${parameter.name}` }));
  const input = {
    properties: {
      ...Object.fromEntries(placed.map(({ name, schema, content }) => [name, schema ?? schemaIn(content)])),
      ...body.properties,
    },
    required: [
      ...placed.filter(({ required }) => required).map(({ name }) => name),
      ...(body.required ?? []),
    ],
  };
  const [status = '', success] = Object.entries(responses)[0] ?? [];
  const result = components.schemas[schemaIn(success?.content).$ref?.split('/').at(-1) ?? ''] ?? {};
  const terms = termsOf(input, result);
  return { ...terms, gives: { '(status)': status, ...terms.gives } };
}

function restSurface(catalog: Catalog): Surface {
  const document = openApiDocument(catalog) as OpenApi;
  const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, route]) => [
      `${method.toUpperCase()} ${path} (${route.operationId})`,
      routeTerms(route, document),
    ]),
  );
  return { Problem: termsOf({}, document.components.schemas.Problem ?? {}), ...Object.fromEntries(routes) };
}

/** Of a result it holds only the keys. What lies below them is the route's result, which `rest` holds. */
function mcpSurface(catalog: Catalog): Surface {
  const { tools, domains } = buildToolbox(catalog);
  const described = [...tools.values()].map(({ full, listed }) => ({
    ...listed,
    inputSchema: full.inputSchema,
  }));
  const terms = [...described, ...metaTools(domains)].map(({ name, inputSchema, outputSchema }) => [
    name,
    termsOf(inputSchema as JsonSchema, outputSchema as JsonSchema),
  ]);
  const everyday = catalog.operations.filter(
    (operation) => operation.everyday && tools.has(operation.toolName),
  );
  return {
    'the default list': { gives: named(everyday.map(({ toolName }) => toolName)) },
    toolsets: { takes: named(domains) },
    ...Object.fromEntries(terms),
  };
}

function dialectSurface(): Surface {
  const names = Object.values(DIALECTS).flatMap(({ name: dialect, routes, sockets = [] }) =>
    [...[...routes, ...sockets].map(({ name }) => name), ...routes.flatMap(({ tools = [] }) => tools)].map(
      (name) => `${dialect}: ${name}`,
    ),
  );
  return Object.fromEntries(names.map((name) => [name, {}]));
}

function* commandsOf(command: Command, path: string): Generator<[string, Terms]> {
  const positions = command.registeredArguments.map((argument, index) => ({
    name: `${index + 1}:${argument.name()}`,
    mandatory: argument.required,
  }));
  const flags = command.options.flatMap(({ long, short, mandatory }) =>
    [long, short].flatMap((name) => (name ? [{ name, mandatory }] : [])),
  );
  const inputs = [...positions, ...flags];
  const needs = inputs.filter(({ mandatory }) => mandatory).map(({ name }) => name);
  yield [path, { takes: named(inputs.map(({ name }) => name)), needs }];
  for (const inner of command.commands) yield* commandsOf(inner, `${path} ${inner.name()}`);
}

function commandSurface(): Surface {
  const program = createProgram();
  addClientCommands(program);
  return Object.fromEntries(commandsOf(program, program.name()));
}

function settingTerms(setting: z.ZodType): Terms {
  const read = z.toJSONSchema(setting, { unrepresentable: 'any' }) as JsonSchema;
  const fallback: unknown = setting.meta()?.unset ?? setting.parse(undefined) ?? 'none';
  return {
    takes: { value: (read.items ?? read).enum?.join('|') ?? ANY },
    gives: Array.isArray(fallback)
      ? named(fallback.map((item) => `${String(item)} by default`))
      : { default: String(fallback) },
  };
}

function settingSurface(): Surface {
  const ofServer = Object.entries<z.ZodType>(settings.shape).map(([name, setting]) => [
    name,
    settingTerms(setting),
  ]);
  return Object.fromEntries([...ofServer, ...CLIENT_SETTINGS.map((name) => [name, {}])]);
}

async function migrationSurface(): Promise<Surface> {
  const migrations = await readMigrations(MIGRATIONS_DIR);
  return Object.fromEntries(migrations.map(({ name, checksum }) => [name, { gives: { checksum } }]));
}

/** All that a release promises besides its GraphQL schema, by the name of its baseline. */
export async function currentSurfaces(): Promise<Record<string, Surface>> {
  const catalog = builtInCatalog();
  return {
    rest: restSurface(catalog),
    mcp: mcpSurface(catalog),
    dialects: dialectSurface(),
    client: clientSurface(),
    commands: commandSurface(),
    settings: settingSurface(),
    migrations: await migrationSurface(),
  };
}
