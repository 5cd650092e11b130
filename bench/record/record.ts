import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { formatted, withSection } from '../../scripts/support/markdown.js';
import { packagePath } from '../../src/platform/package.js';
import type { Comparison } from '../support/comparisons.js';
import { describeMachine } from '../support/report.js';
import { chartOf } from './chart.js';
import { tableOf } from './table.js';

const RESULTS = packagePath('bench/results.json');
const DOC = packagePath('docs/performance.md');
const CHART = packagePath('docs/performance.svg');

type Recorded = Record<string, { machine: string; comparisons: Comparison[] }>;

async function writeFormatted(filepath: string, text: string): Promise<void> {
  await writeFile(filepath, await formatted(filepath, text));
}

function rounded(_key: string, value: unknown): unknown {
  return typeof value === 'number' ? Number(value.toPrecision(4)) : value;
}

/** Replaces one workload's results, and redraws the table and the chart from all of them, in the given order. */
export async function record(name: string, comparisons: Comparison[], order: string[]): Promise<void> {
  const earlier = existsSync(RESULTS) ? (JSON.parse(await readFile(RESULTS, 'utf8')) as Recorded) : {};
  const all: Recorded = { ...earlier, [name]: { machine: describeMachine(), comparisons } };
  const entries = order.flatMap((workload) => (all[workload] ? [[workload, all[workload]] as const] : []));
  await writeFormatted(RESULTS, JSON.stringify(Object.fromEntries(entries), rounded));

  const rows = entries.flatMap(([workload, entry]) =>
    entry.comparisons.map((comparison) => ({ workload, ...comparison })),
  );
  const machines = [...new Set(entries.map(([, { machine }]) => machine))].join(' and ');
  const image = '![Each figure as a multiple of its target](performance.svg)';
  const figures = `${image}\n\n${tableOf(rows)}\n\nMeasured with ${machines}.`;
  await writeFormatted(DOC, withSection(await readFile(DOC, 'utf8'), 'figures', figures));
  await writeFile(CHART, chartOf(rows));
}
