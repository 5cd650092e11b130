import type { ReactNode } from 'react';
import { useNow } from '../ui/now';
import { Card } from '../ui/page';
import { counted } from '../ui/words';
import type { LedgerLineFragment } from './generated/documents';
import { type Day, daysOf } from './ledger-days';

const HEIGHT = 100;
const dates = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' });
const numbers = new Intl.NumberFormat('en', { maximumFractionDigits: 6 });

/** One unit of width is a day. The labels are outside the drawing, so that they keep their size when it stretches. */
function Chart({
  title,
  days,
  measure,
}: {
  title: string;
  days: Day[];
  measure: 'balance' | 'paid';
}): ReactNode {
  const values = days.map((day) => day[measure]);
  const most = Math.max(...values);
  const top = (value: number): number => HEIGHT - (most && (value / most) * HEIGHT);
  const steps = `M0 ${top(values[0] ?? 0)}${values.map((value, index) => `V${top(value)}H${index + 1}`).join('')}`;
  const [first, last] = [days[0], days.at(-1)].map((day) => dates.format(day?.start));
  const peak = `${numbers.format(most)} credits`;
  return (
    <figure className="chart stack tight">
      <figcaption className="row">
        <h3 className="grow">{title}</h3> <small>Highest: {peak}</small>
      </figcaption>
      <svg
        viewBox={`0 0 ${days.length} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${title}, ${first} to ${last}. The highest is ${peak}.`}
      >
        <path
          className="grid"
          d={`M0 0H${days.length}M0 ${HEIGHT / 2}H${days.length}M0 ${HEIGHT}H${days.length}`}
        />
        {measure === 'balance' ? (
          <>
            <path className="area" d={`${steps}V${HEIGHT}H0Z`} />
            <path className="line" d={steps} />
          </>
        ) : (
          values.map((value, index) => (
            <rect key={index} x={index + 0.15} width={0.7} y={top(value)} height={HEIGHT - top(value)} />
          ))
        )}
      </svg>
      <div className="meta">
        <span>{first}</span> <span>{last}</span>
      </div>
    </figure>
  );
}

export function LedgerCharts({
  entries,
  whole,
}: {
  entries: LedgerLineFragment[];
  whole: boolean;
}): ReactNode {
  const days = daysOf(entries, whole, useNow());
  if (entries.length === 0) return null;
  return (
    <Card>
      <div className="charts">
        <Chart title="Balance" days={days} measure="balance" />
        <Chart title="Spending by day" days={days} measure="paid" />
      </div>
      <small>
        Spending counts what went into escrow, even if it came back.
        {whole ||
          ` Drawn from the newest ${counted(entries.length, 'entry', 'entries')}, so the first day may be incomplete.`}
      </small>
      <details>
        <summary>The same as a table</summary>
        <table>
          <thead>
            <tr>
              <th>Day</th>
              <th>Closing balance</th>
              <th>Spending</th>
            </tr>
          </thead>
          <tbody>
            {days.map(({ start, balance, paid }) => (
              <tr key={start.getTime()}>
                <td>{dates.format(start)}</td>
                <td>{numbers.format(balance)}</td>
                <td>{numbers.format(paid)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </Card>
  );
}
