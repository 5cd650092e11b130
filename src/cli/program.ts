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

  program
    .command('backup')
    .description("copy a running or stopped server's database, files and secrets into one archive")
    .argument('<file>', 'the archive to write, such as guildhall.tar.gz')
    .option('--force', 'replace the file if it exists')
    .option('--skip-missing-files', 'go on without files whose content is not in storage')
    .action(async (file: string, options: { force?: boolean; skipMissingFiles?: boolean }) =>
      (await import('./backup.js')).backupCommand(file, options),
    );

  program
    .command('restore')
    .description('load an archive into an empty database, embedded or external')
    .argument('<file>', 'an archive that "guildhall backup" wrote')
    .option('--planned-move', 'freeze no wallets: the old server stopped before the backup, for good')
    .action(async (file: string, options: { plannedMove?: boolean }) =>
      (await import('./backup.js')).restoreCommand(file, options),
    );

  program
    .command('doctor')
    .description('check settings, storage, the ledger and outside services, and say how to mend each fault')
    .option('--json', 'print the findings as JSON')
    .action(async (options: { json?: boolean }) => (await import('./doctor.js')).doctorCommand(options));

  return program;
}
