import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './add-in';

export const MAIN = join(ROOT, 'lib/cli/main.js');

/** Runs the built command. */
export function sscm(...given) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...given], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export function solved(...given) {
  const { status, stdout, stderr } = sscm('solve', '--json', ...given);
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringMatching(/warning|could not be solved/) });
  return JSON.parse(stdout);
}

/** One plain line on standard error, and nothing else. */
export function expectRefusal({ status, stdout, stderr }, message) {
  expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(/^sscm: .*\n$/) });
  expect(stderr).toMatch(message);
}

/** Starts `sscm serve` on a free port. */
export async function serving() {
  const server = spawn(process.execPath, [MAIN, 'serve', '--port', '0']);
  const [greeting] = await once(server.stdout, 'data');
  return { port: Number(/localhost:(\d+)/.exec(greeting)[1]), stop: () => server.kill() };
}
