// npm stop [-- --certificate]: undoes what npm start set up for Excel.
import { parseArgs } from 'node:util';
import { fail } from '../src/cli/failure';
import { stop } from './office/commands';
import { THIS_MACHINE } from './office/machine';

async function main(): Promise<void> {
  const { certificate = false } = parseArgs({ options: { certificate: { type: 'boolean' } } }).values;
  if (!(await stop(THIS_MACHINE, { certificate }))) process.exitCode = 1;
}

main().catch(fail);
