import { expect, test } from 'vitest';
import { assertNotRebound } from '../../src/adapters/mcp/rebinding.js';
import { parseConfig } from '../../src/platform/config/load.js';

// Not through the door, because tests listen on loopback alone.
test('a server on 0.0.0.0 answers to any name, but not to a page of that name', () => {
  const config = parseConfig({ HOST: '0.0.0.0' });
  const check = (headers: object) => () => assertNotRebound(config, { headers });
  expect(check({ host: 'hall.test:4000' })).not.toThrow();
  expect(check({ host: 'hall.test:4000', origin: 'http://hall.test:4000' })).toThrow('GUILDHALL_PUBLIC_URL');
});
