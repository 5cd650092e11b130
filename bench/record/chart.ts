import { verdictOn } from '../support/comparisons.js';
import { figure } from '../support/statistics.js';
import { detailOf, peerOf, type Row } from './table.js';

const WIDTH = 860;
const TOP = 64;
const LINE = 24;
const BARS = { left: 290, target: 150, longest: 2 };
const COLOURS = { paper: '#ffffff', ink: '#1f2328', met: '#2f6fb7', missed: '#c8590a' };

function text(x: number, y: number, words: string, anchor = 'start'): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
}

/** A bar for each target. It has its own paper, so that it reads the same on a light page and a dark one. */
export function chartOf(rows: Row[]): string {
  const judged = rows.flatMap((row) => {
    const verdict = verdictOn(row);
    return verdict ? [{ row, ...verdict }] : [];
  });
  const bars = judged.flatMap(({ row, target, margin }, index) => {
    const y = TOP + index * LINE;
    const name = `${row.workload} ${detailOf(row)}`.trim();
    const result = row.ceiling ? figure(row.subject.median) + row.unit : `${figure(row.ratio.median)}×`;
    const width = Math.round(Math.min(margin, BARS.longest) * BARS.target);
    return [
      text(BARS.left - 10, y + 13, row.ceiling ? name : `${name} against ${peerOf(row)}`, 'end'),
      `<rect x="${BARS.left}" y="${y}" width="${width}" height="16" fill="${margin >= 1 ? COLOURS.met : COLOURS.missed}"/>`,
      text(
        BARS.left + BARS.longest * BARS.target + 10,
        y + 13,
        `${result} (${margin >= 1 ? 'target' : 'missed'}: ${target})`,
      ),
    ];
  });
  const height = TOP + judged.length * LINE + 10;
  const line = BARS.left + BARS.target;
  const title =
    'Each figure as a multiple of its target. Longer is better, and bars stop at twice the target.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" font-family="sans-serif" font-size="13" fill="${COLOURS.ink}">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="${COLOURS.paper}"/>`,
    text(WIDTH / 2, 24, title, 'middle'),
    ...bars,
    text(line, TOP - 12, 'target', 'middle'),
    `<path d="M${line} ${TOP - 8}V${height - 10}" stroke="${COLOURS.ink}" stroke-width="1.5"/>`,
    '</svg>\n',
  ].join('\n');
}
