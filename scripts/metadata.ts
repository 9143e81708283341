import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { DEVELOPMENT_URL } from '../src/functions/address';
import type { FunctionInfo } from '../src/functions/metadata';

const FOLDER = resolve(__dirname, '../src/functions');
/** The functions of 1.0.0 keep their order, whichever files they are in. Later ones follow. */
const RELEASED = `SOLVE_B1 SOLVE_B2 SOLVE_L1 SOLVE_L2 SOLVE COST COMPARE BY_SHIPMENTS ITERATE DEFUZZ ALPHA_CUT
  MEMBERSHIP COST_RANGE SWEEP GRID SENSITIVITY TORNADO SEEK BREAKEVEN FRONTIER SOLVE_TABLE CHECK
  EXAMPLE PARAMETERS VERSION`.split(/\s+/);

/** Every file that declares a custom function. */
export const FUNCTION_FILES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .sort()
  .map((name) => resolve(FOLDER, name))
  .filter((file) => file.endsWith('.ts') && readFileSync(file, 'utf8').includes('@customfunction'));

/** Adds to the generated functions.json what the generator cannot know or say. */
export function finishMetadata(json: string): string {
  const { functions, ...flags } = JSON.parse(json);
  const place = ({ id }: { id: string }): number => (RELEASED.includes(id) ? RELEASED.indexOf(id) : RELEASED.length);
  functions.sort((a: { id: string }, b: { id: string }) => place(a) - place(b));
  for (const info of functions) {
    info.helpUrl = `${DEVELOPMENT_URL}/help.html#${info.id}`;
    // TypeScript reserves the word.
    for (const parameter of info.parameters) if (parameter.name === 'failure_case') parameter.name = 'case';
  }
  // Do not add allowErrorForDataTypeAny: beside the generator's own flag it crashes Excel 2021 (OfficeDev/office-js#4385).
  return JSON.stringify({ ...flags, functions }, null, 2);
}

/** The code of the table that functions/associate.ts needs. */
export function omittedArguments(json: string): string {
  const { functions } = JSON.parse(json) as { functions: FunctionInfo[] };
  const blanks = functions.map(({ id, parameters }) => [
    id,
    parameters.map(({ repeating }) => (repeating ? [] : null)),
  ]);
  return `(${JSON.stringify(Object.fromEntries(blanks))})`;
}
