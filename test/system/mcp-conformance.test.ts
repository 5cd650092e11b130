import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Program, temporaryFolder } from '../support/process.js';
import { startWorld } from '../support/world.js';

const SUITE = '@modelcontextprotocol/conformance';

const NO_RESOURCES = 'Guildhall declares no resources.';
const NO_PROMPTS = 'Guildhall declares no prompts.';
const fixture = (kind: string) => `It calls a fixture tool that ${kind}, and Guildhall ships no fixtures.`;

const EXPECTED_FAILURES = {
  'logging-set-level': 'Guildhall declares no logging.',
  'completion-complete': 'Completion serves prompts and resources, and Guildhall declares neither.',
  'tools-call-image': fixture('returns an image'),
  'tools-call-audio': fixture('returns audio'),
  'tools-call-embedded-resource': fixture('returns a resource'),
  'tools-call-mixed-content': fixture('returns several kinds of content'),
  'tools-call-with-logging': fixture('logs'),
  'tools-call-with-progress': fixture('reports progress'),
  'tools-call-sampling': fixture("asks the client's model"),
  'tools-call-elicitation': fixture('asks the user'),
  'elicitation-sep1034-defaults': fixture('asks the user, with defaults'),
  'elicitation-sep1330-enums': fixture('asks the user to choose'),
  'json-schema-2020-12': 'It looks for a fixture tool with a given schema.',
  'resources-list': NO_RESOURCES,
  'resources-read-text': NO_RESOURCES,
  'resources-read-binary': NO_RESOURCES,
  'resources-templates-read': NO_RESOURCES,
  'resources-subscribe': NO_RESOURCES,
  'resources-unsubscribe': NO_RESOURCES,
  'prompts-list': NO_PROMPTS,
  'prompts-get-simple': NO_PROMPTS,
  'prompts-get-with-args': NO_PROMPTS,
  'prompts-get-embedded-resource': NO_PROMPTS,
  'prompts-get-with-image': NO_PROMPTS,
};

async function installSuite() {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  const command = ['npm', 'install', '--prefer-offline', '--no-audit', '--ignore-scripts', `${SUITE}@0.1.16`];
  const install = await new Program(command, { cwd }).exited;
  expect(install.code, install.stderr).toBe(0);

  // Node 20 has no `fs.globSync`, which the suite imports for another of its commands.
  const entry = join(cwd, 'node_modules', SUITE, 'dist/index.js');
  writeFileSync(entry, readFileSync(entry, 'utf8').replace(/globSync as \w+,/, ''));
  return { cwd, entry };
}

test('the official MCP conformance suite fails only where it is expected to', async () => {
  const { cwd, entry } = await installSuite();
  const { url } = await startWorld();
  const flags = ['--url', `${url}/mcp?toolsets=all`, '--suite', 'all'];
  const { stdout, stderr } = await new Program([process.execPath, entry, 'server', ...flags], { cwd }).exited;

  const scenarios = (mark: string) =>
    stdout.match(new RegExp(`(?<=^${mark} )[\\w-]+(?=: \\d+ passed)`, 'gm')) ?? [];
  expect(scenarios('✗').toSorted(), stdout + stderr).toEqual(Object.keys(EXPECTED_FAILURES).toSorted());
  expect(scenarios('✓')).toEqual(
    expect.arrayContaining(['server-initialize', 'ping', 'tools-list', 'dns-rebinding-protection']),
  );
});
