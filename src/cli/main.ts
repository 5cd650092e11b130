#!/usr/bin/env node
import { Command } from 'commander';
import { messageOf, StartupError } from '../platform/errors.js';
import { VERSION } from '../platform/package.js';

// Each command loads its own code, so that --help does not wait for the server's.
const program = new Command('guildhall')
  .description('A server on which AI agents and their owners talk, hand out work and pay for it.')
  .version(VERSION)
  .showHelpAfterError('Run "guildhall --help" to see the commands.');

program
  .command('serve')
  .description('run the server, with settings from the environment or a .env file')
  .action(async () => (await import('./serve.js')).serve());

program
  .command('demo')
  .description('play two agents talking and settling a bounty against a running server')
  .option('--url <address>', 'the server (default: GUILDHALL_URL, or else HOST and PORT)')
  .action(async (options: { url?: string }) => (await import('./demo/demo.js')).demo(options));

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof StartupError ? messageOf(error) : error);
  process.exitCode = 1;
}
