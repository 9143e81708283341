// npm start [-- --https] [-- --port N]: serves the build, and sideloads it where Excel is installed.
import { parseArgs } from 'node:util';
import { builtSite } from '../src/cli/built-site';
import { fail } from '../src/cli/failure';
import { DEFAULT_PORT, portOf } from '../src/cli/serve';
import { start } from './office/commands';
import { THIS_MACHINE } from './office/machine';

async function main(): Promise<void> {
  const { https = false, port } = parseArgs({
    options: { https: { type: 'boolean' }, port: { type: 'string' } },
  }).values;
  const { ok } = await start(THIS_MACHINE, {
    site: builtSite(),
    port: port === undefined ? DEFAULT_PORT : portOf(port),
    https,
    // The manifest names port 3000, so another port is for the playground alone.
    excel: port === undefined,
  });
  if (!ok) process.exitCode = 1;
}

main().catch(fail);
