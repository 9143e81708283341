import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';

export const ROOT = join(__dirname, '../..');
export const readProjectFile = (path) => readFileSync(join(ROOT, path), 'utf8');
export const METADATA = JSON.parse(readProjectFile('dist/functions.json'));

/** Runs the built script as a host would, over the given globals. */
export function runFunctionsScript(globals, script = readProjectFile('dist/functions.js')) {
  compileFunction(script, Object.keys(globals))(...Object.values(globals));
}

export class CellError {
  constructor(
    readonly code,
    readonly message = '',
  ) {}
}

/** A fresh copy of the functions, by id. */
export function loadFunctions(globals = {}, script = undefined) {
  const associated = new Map();
  const CustomFunctions = {
    Error: CellError,
    ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A' },
    associate: (id, implementation) => associated.set(id, implementation),
  };
  runFunctionsScript({ ...globals, CustomFunctions }, script);
  return associated;
}

export const implementations = loadFunctions();

/** Arguments as Excel passes them: null for what is omitted, a matrix for a range, and a list for what repeats. */
export function argumentsFor(id, given) {
  return METADATA.functions
    .find((info) => info.id === id)
    .parameters.map(({ dimensionality, repeating }, index) => {
      const shaped = (value) =>
        dimensionality === 'matrix' && value !== null && !Array.isArray(value) ? [[value]] : value;
      return repeating ? given.slice(index).map(shaped) : shaped(given[index] ?? null);
    });
}

/** The built functions by name. Each resolves to what its cell would show, an error included. */
export const SSCM = Object.fromEntries(
  METADATA.functions.map(({ id }) => [
    id,
    async (...given) => {
      try {
        return await implementations.get(id)(...argumentsFor(id, given), {});
      } catch (error) {
        if (error instanceof CellError) return error;
        throw error;
      }
    },
  ]),
);

export const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });
export const badValue = (message) => refusal('#VALUE!', message);
export const notAvailable = (message) => refusal('#N/A', message);

export const nameOf = (label) => label.toLowerCase().replaceAll(' ', '_');

/** A two-column result as an object, by output name. */
export const byName = (rows) => Object.fromEntries(rows.map(([label, value]) => [nameOf(label), value]));

/** A table's rows as objects, by column name. */
export const records = ([header, ...rows]) =>
  rows.map((row) => byName(header.map((label, column) => [label, row[column]])));
