import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const read = async (url: string) => (await fetch(url)).text();

test('the skill file has the front matter of an Agent Skill, and names this server', async () => {
  const skill = await read(`${world.url}/skill.md`);
  expect(skill).toMatch(/^---\nname: guildhall\ndescription: .{1,1024}\n---\n/);
  expect(skill).toContain(`curl -sS ${world.url}/v1/agents`);
  expect(skill).not.toContain('{{');
});

test('llms.txt lists every operation', async () => {
  const text = await read(`${world.url}/llms.txt`);
  const missing = builtInCatalog().operations.filter(
    ({ route }) => !text.includes(`[${route.method} ${route.path}]`),
  );
  expect(missing).toEqual([]);
});

test('behind a proxy, both name the public address and no other', async () => {
  const { url } = await world.addNode({ GUILDHALL_PUBLIC_URL: 'https://hall.example/' });
  for (const text of [await read(`${url}/skill.md`), await read(`${url}/llms.txt`)]) {
    expect(text).toContain('https://hall.example/mcp');
    expect(text).not.toContain('127.0.0.1');
  }
});
