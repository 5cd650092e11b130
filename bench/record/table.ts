import { table } from '../../scripts/support/markdown.js';
import { type Comparison, verdictOn } from '../support/comparisons.js';
import { figure, withSpread } from '../support/statistics.js';

export type Row = Comparison & { workload: string };

const HEADINGS = ['Workload', 'Guildhall', 'Its CPU for each', 'Peer', "Peer's figure", 'Ratio', 'Target'];

/** What a row measures, where its workload has several. */
export function detailOf({ measure, subject }: Row): string {
  return subject.name === 'guildhall' ? measure : subject.name;
}

/** Where a peer is judged, the yardstick is Guildhall's main door. */
export function peerOf({ peer }: Row): string {
  return peer.name === 'guildhall' ? 'graphql' : peer.name;
}

function cellsOf(row: Row, above: Row | undefined): string[] {
  const { workload, subject, peer, ratio } = row;
  const unit = row.lowerIsBetter ? row.unit : '/s';
  const repeats = above?.workload === workload && detailOf(above) === detailOf(row);
  // CPU is read for a whole round, so it is a cost of one operation only where a round does nothing else.
  const cpu = row.lowerIsBetter ? '' : `${figure(subject.cpu)} µs`;
  const verdict = verdictOn(row);
  return [
    ...(repeats ? ['', '', ''] : [`\`${workload}\` ${detailOf(row)}`, figure(subject.median) + unit, cpu]),
    peerOf(row),
    figure(peer.median) + unit,
    withSpread(ratio, '×'),
    verdict ? verdict.target + (verdict.margin >= 1 ? '' : ', **missed**') : '',
  ];
}

export function tableOf(rows: Row[]): string {
  return table(
    HEADINGS,
    rows.map((row, index) => cellsOf(row, rows[index - 1])),
  );
}
