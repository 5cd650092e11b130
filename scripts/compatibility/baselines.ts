import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';
import { packagePath } from '../../src/platform/package.js';
import { breaksOf, type Surface } from './terms.js';

const BASELINES = packagePath('compatibility');

function read(path: string): string {
  return readFileSync(path, 'utf8');
}

export function schemaBreaks(released: string, current: string): string[] {
  const changes = findBreakingChanges(buildSchema(released), buildSchema(current));
  return changes.map(({ description }) => description);
}

/** Every break against the committed baselines, each led by the baseline's name. */
export function findBreaks(surfaces: Record<string, Surface>): string[] {
  const ofSchema = schemaBreaks(read(`${BASELINES}/schema.graphql`), read(packagePath('schema.graphql')));
  return [
    ...ofSchema.map((fault) => `schema: ${fault}`),
    ...Object.entries(surfaces).flatMap(([name, current]) =>
      breaksOf(JSON.parse(read(`${BASELINES}/${name}.json`)) as Surface, current).map(
        (fault) => `${name}: ${fault}`,
      ),
    ),
  ];
}

/** One sorted line for each entry, so that a release's diff lists what it added. */
export function writeBaselines(surfaces: Record<string, Surface>): void {
  copyFileSync(packagePath('schema.graphql'), `${BASELINES}/schema.graphql`);
  for (const [name, surface] of Object.entries(surfaces)) {
    const lines = Object.entries(surface).map(
      ([key, terms]) => `${JSON.stringify(key)}: ${JSON.stringify(terms)}`,
    );
    writeFileSync(`${BASELINES}/${name}.json`, `{\n${lines.toSorted().join(',\n')}\n}\n`);
  }
}
