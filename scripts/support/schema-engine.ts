import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import pg from 'pg';
import { packagePath } from '../../src/platform/package.js';

// Prisma's native engine is a download, so this drives its WebAssembly build. That is an internal API:
// keep @prisma/schema-engine-wasm at exactly the version of @prisma/engines-version that prisma uses.
const GLUE = '@prisma/schema-engine-wasm/schema_engine_bg';

interface Glue extends WebAssembly.ModuleImports {
  SchemaEngine: typeof SchemaEngine & WebAssembly.ImportValue;
  __wbg_set_wasm(exports: WebAssembly.Exports): void;
}

const CHAR = 18;
const TEXT = 25;
const TEXT_ARRAY = 1009;
/** Catalog types that the engine reads and the adapter does not know (char, char[], name[]), as ones it does. */
const STAND_INS = new Map([
  [CHAR, TEXT],
  [1002, TEXT_ARRAY],
  [1003, TEXT_ARRAY],
]);

/** A pool whose results hold only types that the adapter knows. It remembers which columns were `char`. */
function catalogPool(url: string, charColumns: Set<string>): pg.Pool {
  const pool = new pg.Pool({ connectionString: url });
  const query = pool.query.bind(pool);
  async function disguisedQuery(
    config: pg.QueryArrayConfig,
    values?: unknown[],
  ): Promise<pg.QueryArrayResult> {
    const { getTypeParser } = config.types ?? pg.types;
    const types = {
      getTypeParser: (oid: number, format?: 'text') => getTypeParser(STAND_INS.get(oid) ?? oid, format),
    };
    const result = await query({ ...config, types: types as pg.CustomTypesConfig }, values);
    for (const field of result.fields) {
      if (field.dataTypeID === CHAR) charColumns.add(`${config.text}\n${field.name}`);
      field.dataTypeID = STAND_INS.get(field.dataTypeID) ?? field.dataTypeID;
    }
    return result;
  }
  return Object.assign(pool, { query: disguisedQuery });
}

async function catalogAdapter(pool: pg.Pool, charColumns: Set<string>): Promise<PrismaPg> {
  const factory = new PrismaPg(pool);
  const adapter = await factory.connect();
  const queryRaw = adapter.queryRaw.bind(adapter);
  adapter.queryRaw = async (query): ReturnType<typeof queryRaw> => {
    const result = await queryRaw(query);
    result.columnNames.forEach((name, index) => {
      if (charColumns.has(`${query.sql}\n${name}`)) result.columnTypes[index] = ColumnTypeEnum.Character;
    });
    return result;
  };
  return Object.assign(factory, { connect: async () => adapter });
}

async function loadEngine(): Promise<typeof SchemaEngine> {
  const glue = (await import(GLUE)) as Glue;
  const binary = readFileSync(
    join(dirname(createRequire(import.meta.url).resolve(GLUE)), 'schema_engine_bg.wasm'),
  );
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const { instance } = await WebAssembly.instantiate(binary, { './schema_engine_bg.js': glue });
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return glue.SchemaEngine;
}

/** The SQL that would bring a database to `prisma/schema`, or null when they already agree. */
export async function sqlToReachModels(url: string): Promise<string | null> {
  const folder = packagePath('prisma/schema');
  const files = readdirSync(folder).map((path) => ({
    path,
    content: readFileSync(join(folder, path), 'utf8'),
  }));
  const charColumns = new Set<string>();
  const pool = catalogPool(url, charColumns);
  try {
    const engine = await (
      await loadEngine()
    ).new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(await catalogAdapter(pool, charColumns)),
    );
    const { stdout, exitCode } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: folder },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : (stdout ?? '');
  } finally {
    await pool.end();
  }
}
