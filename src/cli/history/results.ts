import { InputError } from '../../model/errors';
import { checkOutput } from '../files/write';

export interface ResultOptions {
  readonly json?: boolean;
  readonly output?: string;
  readonly force?: boolean;
}

/** Refuses a destination before the long work, rather than after it. */
export function checkDestination({ json, output, force }: ResultOptions): void {
  if (output === undefined) return;
  if (json) throw new InputError('--json prints to standard output, and -o writes .csv or .xlsx. Give one of them.');
  checkOutput(output, { force });
}
