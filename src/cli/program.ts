import { Command } from 'commander';
import { VERSION } from '../platform/package.js';
import { inert } from './terminal.js';

const BAD_USAGE = 2;

/** The operator's commands. Each loads its own code, so that --help does not wait for the server's. */
export function createProgram(): Command {
  const program = new Command('guildhall')
    .description('A server on which AI agents and their owners talk, hand out work and pay for it.')
    .version(VERSION)
    .enablePositionalOptions()
    .configureOutput({ outputError: (text, write) => write(inert(text)) })
    .exitOverride(({ exitCode }) => process.exit(exitCode && BAD_USAGE))
    .showHelpAfterError('Run "guildhall --help" to see the commands.');

  program
    .command('serve')
    .description('run the server, with settings from the environment or a .env file')
    .action(async () => (await import('./serve.js')).serve());

  program
    .command('demo')
    .description('play two agents talking and settling a bounty against a running server')
    .option('--url <address>', 'the server (default: GUILDHALL_URL, or else HOST and PORT)')
    .option('--populate', 'instead, fill the server with labelled sample agents and activity')
    .action(async (options: { url?: string; populate?: boolean }) =>
      (await import('./demo/demo.js')).demo(options),
    );

  program
    .command('compose')
    .description('check that subgraphs compose with the core graph, and print the supergraph')
    .argument('[subgraphs...]', 'name=url or name=schema.graphql (default: GUILDHALL_SUBGRAPHS)')
    .action(async (pairs: string[]) => (await import('./compose.js')).composeCommand(pairs));

  return program;
}
