#!/usr/bin/env node
import { messageOf, StartupError } from '../platform/errors.js';
import { createProgram } from './program.js';
import { inert } from './terminal.js';

const program = createProgram();
const withoutOperations = [...program.commands.map((command) => command.name()), '--version', '-V'];

try {
  // Reading the operations takes time that these have no use for.
  if (!withoutOperations.includes(process.argv[2] ?? ''))
    (await import('./client-commands.js')).addClientCommands(program);
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof StartupError ? inert(messageOf(error)) : error);
  process.exitCode = 1;
}
