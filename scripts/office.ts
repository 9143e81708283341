// Sideloading into desktop Excel, through Microsoft's Office add-in scripts.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';

/** It is 400 MB, so it is fetched only where there is an Excel to use it on. */
const DEBUGGING = 'office-addin-debugging@7.0.0';

export function excelIsInstalled(): boolean {
  if (process.platform === 'darwin') return existsSync('/Applications/Microsoft Excel.app');
  return process.platform === 'win32' && spawnSync('reg', ['query', 'HKCR\\Excel.Application\\CLSID']).status === 0;
}

/** Whether the step succeeded. It must not block, because Excel asks our server for the add-in meanwhile. */
export async function runDebugging(step: string): Promise<boolean> {
  const [status] = await once(spawn(`npx --yes ${DEBUGGING} ${step}`, { shell: true, stdio: 'inherit' }), 'close');
  return status === 0;
}
