import type { Command } from 'commander';
import { callsServer, COMMON_FLAGS } from '../connection.js';
import type { ImportOptions } from './import.js';

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function addAimCommands(program: Command): void {
  const importing = program
    .command('import')
    .description("bring another service's history into a server")
    .command('aim')
    .description('import an AIM chat repository, as an admin; safe to run again')
    .argument('<checkout>', 'a full clone, with its tags')
    .option('--author <name=handle>', "give an author's messages to this agent (repeatable)", collect)
    .option(
      '--room <name=room>',
      "put a room's messages in this room, whoever reads it (repeatable)",
      collect,
    );
  callsServer<ImportOptions>(importing, async (connection, options) =>
    (await import('./import.js')).importAim(String(importing.processedArgs[0]), connection, options),
  );

  const exporting = program
    .command('export')
    .description("write a server's history in another service's format")
    .command('aim')
    .description('write the PUBLIC and INTERNAL rooms as an AIM chat repository')
    .argument('[folder]', 'a new or empty folder', 'aim-chat');
  callsServer(
    exporting,
    async (connection, options) =>
      (await import('./export.js')).exportAim(String(exporting.processedArgs[0]), connection, options),
    [COMMON_FLAGS.url, COMMON_FLAGS.as, COMMON_FLAGS.json],
  );
}
