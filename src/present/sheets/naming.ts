import type { DefinedName, Reference } from './address';
import { CURRENCY_NAME, INPUTS_NAME, MODEL_NAME } from './input-block';

/** Excel compares names whatever their letter case. */
function isAmong(name: string, taken: readonly string[]): boolean {
  return taken.some((other) => other.toLowerCase() === name.toLowerCase());
}

function firstFree(candidate: (count: number) => string, isFree: (name: string) => boolean): string {
  let count = 1;
  while (!isFree(candidate(count))) count++;
  return candidate(count);
}

/** "Plan", then "Plan 2", and so on. */
export function freeSheetName(wanted: string, sheets: readonly string[]): string {
  return firstFree(
    (count) => (count === 1 ? wanted : `${wanted} ${count}`),
    (name) => !isAmong(name, sheets),
  );
}

/** The ending that makes all of a new model's defined names unique. */
export function freeNameSuffix(names: readonly string[]): string {
  return firstFree(
    (count) => (count === 1 ? '' : `_${count}`),
    (suffix) => ![INPUTS_NAME, MODEL_NAME, CURRENCY_NAME].some((name) => isAmong(name + suffix, names)),
  );
}

export interface NamedModel {
  readonly inputs: Reference;
  readonly modelCell?: Reference;
  /** Sheets of version 1.0.0 have none. */
  readonly currencyCell?: Reference;
}

/** The models that a workbook's defined names mark. */
export function namedModels(names: readonly DefinedName[]): NamedModel[] {
  return names.flatMap(({ name, reference }) => {
    const suffix = new RegExp(`^${INPUTS_NAME}(_\\d+)?$`, 'i').exec(name);
    if (!suffix || !reference) return [];
    const partner = (start: string): Reference | undefined =>
      names.find(
        (other) => isAmong(start + (suffix[1] ?? ''), [other.name]) && other.reference?.sheet === reference.sheet,
      )?.reference;
    return { inputs: reference, modelCell: partner(MODEL_NAME), currencyCell: partner(CURRENCY_NAME) };
  });
}
