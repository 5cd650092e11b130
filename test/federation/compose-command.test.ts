import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/platform/config/load.js';
import { guildhall, temporaryFolder } from '../support/process.js';
import { billing, serveSubgraph } from '../support/subgraphs.js';
import { serveOpenSubgraph } from './open-subgraph.js';

const compose = (pairs: string[], env = {}) => guildhall(['compose', ...pairs], env).exited;
const failure = (cause: RegExp) => ({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });

function fileAdding(fields: string) {
  const path = join(temporaryFolder(), 'schema.graphql');
  writeFileSync(
    path,
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@override"])
    type Agent @key(fields: "id") { id: ID!, ${fields} }`,
  );
  return path;
}

test('it prints the supergraph of a URL and a file, with added fields nullable', async () => {
  const url = await serveOpenSubgraph();
  const { code, stdout, stderr } = await compose(
    [`billing=${url}`, `crm=${fileAdding('crmManager: String!')}`],
    {
      GUILDHALL_PUBLIC_URL: 'https://hall.example.com',
    },
  );
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toContain('url: "https://hall.example.com/subgraph"');
  expect(stdout).toContain(`url: "${url}"`);
  expect(stdout).toMatch(/greeting: String\s+@join__field\(graph: BILLING/);
  expect(stdout).toMatch(/crmManager: String\s+@join__field\(graph: CRM/);
});

test('without arguments it composes GUILDHALL_SUBGRAPHS', async () => {
  const url = await serveOpenSubgraph();
  expect(await compose([], { GUILDHALL_SUBGRAPHS: `billing=${url}` })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('greeting'),
  });
});

test('a conflict names the field and both subgraphs', async () => {
  const file = fileAdding('crmManager: String');
  expect(await compose([`crm=${file}`, `sales=${file}`])).toEqual(
    failure(/Agent\.crmManager.*"crm".*"sales"/),
  );
});

test('a core field cannot be overridden', async () => {
  expect(await compose([`crm=${fileAdding('xp: Int! @override(from: "guildhall")')}`])).toEqual(
    failure(/\[crm\] Agent\.xp is Guildhall's own/),
  );
});

test('a subgraph that cannot be reached is named', async () => {
  const subgraph = await serveSubgraph(billing());
  subgraph.fault = (response) => void response.destroy();
  expect(await compose([`billing=${subgraph.url}`])).toEqual(failure(/"billing".*could not be reached/));
});

test('a missing file, a bare name and a repeated name are explained', async () => {
  const file = fileAdding('crmManager: String');
  expect(await compose([`crm=${file}.missing`])).toEqual(failure(/"crm".*no such file/));
  expect(await compose(['crm'])).toEqual(failure(/Write name=url/));
  expect(await compose([`crm=${file}`, `CRM=${file}`])).toEqual(failure(/"CRM" is named twice/));
});

test.each([
  ['crm', 'must be name=url pairs'],
  ['crm=ftp://crm.example.com', 'must be name=url pairs'],
  ['crm=http://user:secret@crm.example.com', 'with no password'],
  ['my crm=http://crm.example.com', 'a name of letters'],
  ['Guildhall=http://crm.example.com', "the core's"],
  ['crm=http://a.example.com,CRM=http://b.example.com', 'names a subgraph twice'],
])('GUILDHALL_SUBGRAPHS=%s is refused by name', (GUILDHALL_SUBGRAPHS, cause) => {
  expect(() => parseConfig({ GUILDHALL_SUBGRAPHS })).toThrow(new RegExp(`^GUILDHALL_SUBGRAPHS .*${cause}`));
});
