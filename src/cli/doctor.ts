import { diagnose } from '../maintenance/doctor/doctor.js';
import type { Finding } from '../maintenance/doctor/finding.js';
import { readEnvironment } from '../platform/config/load.js';
import { inert, printResult } from './terminal.js';

const STATUS_WIDTH = 9;

function printFindings(findings: Finding[]): void {
  const width = Math.max(...findings.map(({ check }) => check.length)) + 2;
  for (const { status, check, message, mend } of findings) {
    const text = [message, ...(mend ? [mend] : [])].join('\n');
    const indented = text.replaceAll('\n', `\n${' '.repeat(STATUS_WIDTH + width)}`);
    console.log(inert(`${status.padEnd(STATUS_WIDTH)}${check.padEnd(width)}${indented}`));
  }
  const count = (wanted: string): number => findings.filter(({ status }) => status === wanted).length;
  console.log(`\nFaults: ${count('fault')}. Warnings: ${count('warning')}.`);
}

export async function doctorCommand({ json }: { json?: boolean }): Promise<void> {
  const findings = await diagnose(readEnvironment());
  const healthy = findings.every(({ status }) => status !== 'fault');
  if (json) printResult({ healthy, findings }, true);
  else printFindings(findings);
  if (!healthy) process.exitCode = 1;
}
