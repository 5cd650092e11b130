import { expect, test } from 'vitest';
import { mayConnect } from '../../src/platform/outbound/address-rule.js';
import { guardedRequest } from '../../src/platform/outbound/guarded-request.js';
import { receiver } from './support.js';

const NOT_PUBLIC = `0.0.0.0 127.0.0.1 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 198.18.0.1 224.0.0.1
  255.255.255.255 :: ::1 fe80::1 fd00::1 ff02::1 ::ffff:10.0.0.1 ::ffff:7f00:1 ::7f00:1 64:ff9b::a00:1 2002:a00:1:: text`;

test('the address rule passes public addresses and what the operator names', () => {
  expect(NOT_PUBLIC.split(/\s+/).filter((address) => mayConnect('host', address, []))).toEqual([]);
  expect(['93.184.216.34', '2606:2800::1'].map((address) => mayConnect('host', address, []))).toEqual([
    true,
    true,
  ]);
  const allowed = ['10.0.0.0/24', 'Agents.internal'];
  expect(mayConnect('host', '::ffff:10.0.0.9', allowed)).toBe(true);
  expect(mayConnect('host', '10.0.1.9', allowed)).toBe(false);
  expect(mayConnect('agents.internal', '10.0.1.9', allowed)).toBe(true);
});

test('loopback is refused however it is written, until it is allowed', async () => {
  const { port, seen, answer } = await receiver();
  for (const host of ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])
    await expect(guardedRequest([], { url: `http://${host}:${port}`, method: 'GET' })).rejects.toThrow(
      'not a public address',
    );
  expect(seen).toEqual([]);
  const asked = guardedRequest(['127.0.0.1'], { url: `http://localhost:${port}`, method: 'GET' });
  await answer(201, { 'x-a': 'b' }, 'hi');
  expect(await asked).toMatchObject({
    status: 201,
    headers: { 'x-a': 'b' },
    body: Buffer.from('hi'),
    truncated: false,
  });
});

test('no redirect is followed, and size and time are bounded', async () => {
  const { url, seen, answer, hold } = await receiver();
  const get = (more = {}) => guardedRequest(['127.0.0.1'], { url, method: 'GET', ...more });
  const [moved] = await Promise.all([get(), answer(307, { location: '/elsewhere' })]);
  expect([moved.status, seen]).toEqual([307, ['/hook']]);

  const endless = get({ maxResponseBytes: 4 });
  (await hold()).response.write('and on and on');
  expect(await endless).toMatchObject({ body: Buffer.from('and '), truncated: true });

  void hold().then(({ response }) => response.write('never ends'));
  await expect(get({ timeoutMs: 200 })).rejects.toThrow('No full answer came within 0.2 seconds');
});
