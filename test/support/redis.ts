import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** A Redis of the test's own. It saves nothing, so it comes back empty, on the same port. */
export async function startRedis() {
  const port = await freePort();
  let server: ChildProcess | undefined;

  async function start() {
    if (server) return;
    const child = spawn('redis-server', ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''], {
      cwd: tmpdir(),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    server = child;
    let output = '';
    await new Promise<void>((resolve, reject) => {
      child.on('error', reject).on('exit', () => reject(new Error(`redis-server ended:\n${output}`)));
      child.stdout.on('data', (chunk) => {
        if ((output += chunk).includes('Ready to accept connections')) resolve();
      });
    });
  }

  async function stop() {
    const child = server;
    server = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }

  await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    start,
    stop,
    /** Leaves its connections open and unanswered, until `thaw`. */
    freeze: () => void server?.kill('SIGSTOP'),
    thaw: () => void server?.kill('SIGCONT'),
  };
}
