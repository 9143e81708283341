// The ways to deliver, each of which a search tries in rows of its own.
import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import type { DraftInputs } from '../../../model/inputs';
import type { HasInput } from './notation';

export interface SearchedOptions {
  /** 0, and the express options that are on at export. Rows for the others would slow every workbook down. */
  readonly numbers: readonly number[];
  readonly has: HasInput;
  /** True while no other option is on. */
  readonly complete: string;
}

export function searchedOptions(inputs: DraftInputs): SearchedOptions {
  const off = EXPRESS_OPTIONS.filter(({ delay }) => !inputs[delay]);
  return {
    numbers: [0, ...EXPRESS_OPTIONS.filter((each) => !off.includes(each)).map(({ option }) => option)],
    has: (name) => off.every(({ delay }) => delay !== name),
    complete: `${off.map(({ delay }) => `[${delay}]`).join('+') || 0}=0`,
  };
}
