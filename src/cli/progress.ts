const REDRAW_MS = 100;
const LOG_LINE_MS = 10_000;
const CLEAR_LINE = '\r\u001B[K';

export function formatBytes(bytes: number): string {
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}

/** On a terminal each step has one line, which is redrawn. In a log it has a new line every ten seconds. */
export class ProgressLines {
  #step = '';
  #latest = '';
  #shown = '';
  #shownAt = 0;

  constructor(private readonly output: { isTTY?: boolean; write(text: string): unknown } = process.stderr) {}

  show(step: string, done?: number, total?: number): void {
    const isNew = step !== this.#step;
    if (isNew) this.end();
    this.#step = step;
    const amount = done && (total ? `${Math.floor((100 * done) / total)}%` : formatBytes(done));
    this.#latest = amount ? `${step}: ${amount}` : step;
    const isDue = performance.now() - this.#shownAt >= (this.output.isTTY ? REDRAW_MS : LOG_LINE_MS);
    if (isNew || isDue) this.#draw();
  }

  end(): void {
    if (!this.#step) return;
    if (this.#latest !== this.#shown) this.#draw();
    if (this.output.isTTY) this.output.write('\n');
    this.#step = '';
  }

  #draw(): void {
    this.output.write(this.output.isTTY ? `${CLEAR_LINE}${this.#latest}` : `${this.#latest}\n`);
    this.#shown = this.#latest;
    this.#shownAt = performance.now();
  }
}
