import type { Results } from './measure.js';
import type { ServerName } from './servers.js';
import { quantile, type Spread, spreadOf } from './statistics.js';
import type { Workload } from './workload.js';

interface Side {
  name: ServerName;
  median: number;
  /** Microseconds for one operation. */
  cpu: number;
}

/** One figure of one server against the same figure of another. */
export interface Comparison {
  measure: string;
  /** Follows a figure. */
  unit: string;
  lowerIsBetter: boolean;
  subject: Side;
  peer: Side;
  ratio: Spread;
  target?: number;
  ceiling?: number;
}

export function unitOf({ unit, lowerIsBetter }: Workload): string {
  return lowerIsBetter ? ` ${unit}` : ` ${unit}/s`;
}

export function compare(workload: Workload, results: Results): Comparison[] {
  function byRound(name: ServerName, measure: string): number[] {
    return results.get(name)?.rounds.map(({ figures }) => figures[measure] ?? NaN) ?? [];
  }
  function side(name: ServerName, measure: string): Side {
    const cpu = results.get(name)?.rounds.map(({ serverCpu }) => serverCpu) ?? [];
    return { name, median: quantile(byRound(name, measure), 0.5), cpu: quantile(cpu, 0.5) };
  }

  return Object.keys(results.get('guildhall')?.rounds[0]?.figures ?? {}).flatMap((measure) =>
    workload.peers.map(({ name, target, judged }) => {
      const [subject, peer]: [ServerName, ServerName] = judged ? [name, 'guildhall'] : ['guildhall', name];
      const theirs = byRound(peer, measure);
      return {
        measure,
        unit: unitOf(workload),
        lowerIsBetter: workload.lowerIsBetter ?? false,
        subject: side(subject, measure),
        peer: side(peer, measure),
        ratio: spreadOf(byRound(subject, measure).map((ours, round) => ours / (theirs[round] ?? NaN))),
        target,
        ceiling: workload.ceiling,
      };
    }),
  );
}

/** `margin` is 1 at the target and more beyond it, whichever way is better. */
export function verdictOn(comparison: Comparison): { target: string; margin: number } | undefined {
  const { ceiling, target, ratio, subject, unit, lowerIsBetter } = comparison;
  if (ceiling) return { target: `under ${ceiling}${unit}`, margin: ceiling / subject.median };
  if (!target) return undefined;
  return lowerIsBetter
    ? { target: `at most ${target}×`, margin: target / ratio.median }
    : { target: `${target}×`, margin: ratio.median / target };
}
