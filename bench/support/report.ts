import { availableParallelism, cpus } from 'node:os';
import { compare, unitOf, verdictOn } from './comparisons.js';
import type { Results, Round } from './measure.js';
import { figure, quantile, spreadOf, withSpread } from './statistics.js';
import type { Workload } from './workload.js';

export function describeMachine(): string {
  return `Node ${process.versions.node} on ${process.platform}, ${availableParallelism()} cores (${cpus()[0]?.model})`;
}

function describeRounds(rounds: Round[], unit: string): string {
  const figures = Object.keys(rounds[0]?.figures ?? {}).map((measure) =>
    `${measure} ${withSpread(spreadOf(rounds.map((round) => round.figures[measure] ?? NaN)), unit)}`.trim(),
  );
  const cpu = (of: 'serverCpu' | 'generatorCpu'): string =>
    figure(
      quantile(
        rounds.map((round) => round[of]),
        0.5,
      ),
    );
  const cost = `CPU for each: server ${cpu('serverCpu')} µs, load generator ${cpu('generatorCpu')} µs`;
  return `${figures.map((text) => text.padEnd(44)).join(`\n${' '.repeat(13)}`)} ${cost}`;
}

export function report(workload: Workload, results: Results): string {
  const figures = [...results].map(
    ([name, { rounds }]) => `  ${name.padEnd(10)} ${describeRounds(rounds, unitOf(workload))}`,
  );
  const ratios = compare(workload, results).map((comparison) => {
    const { measure, subject, peer, ratio } = comparison;
    const verdict = verdictOn(comparison);
    const judgement = verdict ? `: target ${verdict.target} ${verdict.margin >= 1 ? 'met' : 'MISSED'}` : '';
    return `  ${measure && `${measure}: `}${subject.name} is ${withSpread(ratio, `× ${peer.name}`)}${judgement}`;
  });
  const remarks = [...results].flatMap(([name, { remark }]) => (remark ? `  ${name}: ${remark}` : []));
  return [...figures, ...ratios, ...remarks].join('\n');
}
