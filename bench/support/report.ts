import { availableParallelism, cpus } from 'node:os';
import type { Results } from './measure.js';
import type { Workload } from './workload.js';

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

function withSpread(values: number[], unit = ''): string {
  return `${figure(median(values))}${unit} (${figure(Math.min(...values))} to ${figure(Math.max(...values))})`;
}

export function describeMachine(): string {
  const processor = `${availableParallelism()} cores (${cpus()[0]?.model})`;
  return `Node ${process.versions.node} on ${process.platform}, ${processor}. Median (lowest to highest round).`;
}

export function report(workload: Workload, results: Results): string {
  const rates = [...results].map(([name, { rounds }]) =>
    [
      `  ${name.padEnd(10)}`,
      withSpread(
        rounds.map((round) => round.perSecond),
        ` ${workload.unit}/s`,
      ).padEnd(44),
      `CPU for each: server ${figure(median(rounds.map((round) => round.serverCpu)))} µs,`,
      `load generator ${figure(median(rounds.map((round) => round.generatorCpu)))} µs`,
    ].join(' '),
  );
  const ours = results.get('guildhall')?.rounds ?? [];
  const ratios = workload.peers.map(({ name, target }) => {
    const byRound = ours.map(
      (round, index) => round.perSecond / (results.get(name)?.rounds[index]?.perSecond ?? NaN),
    );
    const verdict = target ? `: target ${target}× ${median(byRound) >= target ? 'met' : 'MISSED'}` : '';
    return `  guildhall is ${withSpread(byRound, `× ${name}`)}${verdict}`;
  });
  const remarks = [...results].flatMap(([name, { remark }]) => (remark ? `  ${name}: ${remark}` : []));
  return [...rates, ...ratios, ...remarks].join('\n');
}
