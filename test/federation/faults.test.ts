import type { ServerResponse } from 'node:http';
import { expect, test } from 'vitest';
import { eventually, say } from '../support/streams.js';
import { evaluations } from '../support/subgraphs.js';
import { federatedWorld } from './support.js';

const answer = (body: unknown) => (response: ServerResponse) => response.end(JSON.stringify(body));

const FAULTS: Record<string, (response: ServerResponse) => void> = {
  'drops the connection': (response) => response.destroy(),
  'never answers': () => {},
  'stops in the middle': (response) => response.write('{"data":'),
  'sends a page of HTML': (response) => response.writeHead(502).end('<h1>Bad gateway</h1>'),
  'sends JSON that is no result': answer([1, 2]),
  'sends no entities': answer({ data: {} }),
  'sends too few entities': answer({ data: { _entities: [] } }),
  'sends a number for an entity': answer({ data: { _entities: [7] } }),
  'sends a value of the wrong type': answer({
    data: { _entities: [{ __typename: 'Agent', score: 'high' }] },
  }),
  'sends only an error': answer({ errors: [{ message: 'no', extensions: { stacktrace: ['secret.js'] } }] }),
};

test('a subgraph that is down, slow or answers nonsense nulls its own fields, with an error that names it', async () => {
  const { world, evals } = await federatedWorld({ GUILDHALL_SUBGRAPH_TIMEOUT_MS: '1500' });
  const ada = await world.agent();
  for (const [name, fault] of Object.entries(FAULTS)) {
    evals.fault = fault;
    const { data, errors } = await ada.send('{ me { handle score invoiceName } }');
    expect
      .soft(data, name)
      .toEqual({ me: { handle: ada.handle, score: null, invoiceName: `INV-${ada.handle}` } });
    expect
      .soft(errors, name)
      .toMatchObject([
        { message: expect.stringContaining('Subgraph "evals"'), extensions: { subgraph: 'evals' } },
      ]);
    expect.soft(JSON.stringify(errors) ?? '', name).not.toMatch(/127\.0\.0\.1|secret\.js/);
  }
  evals.fault = undefined;
  expect(await ada.send('{ me { score broken } }')).toMatchObject({
    data: { me: { score: 1, broken: null } },
    errors: [{ path: ['me', 'broken'], extensions: { subgraph: 'evals' } }],
  });
});

test('a subgraph that is down at start does not stop the server, and joins when it returns', async () => {
  const { world, evals } = await federatedWorld();
  evals.fault = (response) => response.destroy();
  const ada = (await world.agent()).at(await world.addNode({ GUILDHALL_SUBGRAPH_POLL_SECONDS: '1' }));
  expect(await ada.run('{ currency }')).toEqual({ currency: 'EUR' });
  expect(await ada.fail('{ me { score } }')).toMatchObject({ code: 'BAD_USER_INPUT' });

  evals.fault = undefined;
  await eventually(async () => (await ada.send('{ me { score } }')).data).toEqual({ me: { score: 1 } });
});

test('a changed schema is composed, a conflicting one keeps the last good graph, and subscriptions outlive both', async () => {
  const { world, evals, refresh } = await federatedWorld();
  const { ada, bob, thread } = await world.pair();
  const listener = bob.listen(
    'subscription ($after: String) { events(after: $after) { subject { ... on Message { author { score } } } } }',
    {
      after: await bob.inboxCursor(),
    },
  );
  await say(ada, thread);
  await listener.next();

  evals.schema = evaluations('extend type Agent { added: String }').schema;
  await refresh();
  expect(await ada.run('{ me { added } }')).toEqual({ me: { added: null } });

  evals.schema = evaluations('extend type Agent { added: String, balance: Int }').schema;
  await refresh();
  expect(world.logs.find((line) => line.includes('composition failed'))).toContain('Agent.balance');
  expect(await ada.run('{ me { added balance } }')).toEqual({ me: { added: null, balance: '100' } });

  await say(ada, thread);
  expect((await listener.next()).events.subject).toEqual({ author: { score: 1 } });
});
