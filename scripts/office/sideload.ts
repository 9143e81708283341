import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Machine } from './machine';
import { isRegistered, noteLoggingToCome } from './registration';

/** It is 400 MB, so it is fetched only where there is an Excel to use it on. */
const COMMAND = 'npx --yes office-addin-debugging@7.0.0 start manifest.xml desktop --app excel --no-debug';

/** Registers the add-in and opens Excel. It must not block, because Excel asks our server for the add-in meanwhile. */
export async function sideload(machine: Machine): Promise<void> {
  noteLoggingToCome(machine);
  const tool = spawn(COMMAND, { shell: true, env: machine.env, stdio: ['inherit', 'inherit', 'pipe'] });
  let complaints = '';
  tool.stderr.on('data', (text: Buffer) => {
    complaints += text;
    process.stderr.write(text);
  });
  const [status] = await once(tool, 'close');
  // The tool exits with 0 when it fails.
  if (status !== 0 || complaints.includes('Unable to start debugging')) throw new Error("Microsoft's tool failed.");
  if (!isRegistered(machine)) throw new Error('Excel does not list the add-in.');
}
