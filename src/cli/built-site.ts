import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../model/errors';

/** The folder of the built add-in, which lies beside src/ in a checkout and beside lib/ in the package. */
export function builtSite(): string {
  const folder = join(__dirname, '../../dist');
  if (!existsSync(join(folder, 'functions.json')))
    throw new InputError('The add-in is not built. Run "npm run build" first.');
  return folder;
}
