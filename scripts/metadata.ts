import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { DEVELOPMENT_URL } from '../src/functions/address';

const FOLDER = resolve(__dirname, '../src/functions');
const FIRST_FILES = ['optimum.ts', 'fuzzy.ts', 'what-if.ts', 'reference.ts'];

/** Every file that declares a custom function, in the order in which the functions are listed. */
export const FUNCTION_FILES = [
  ...new Set([...FIRST_FILES, ...readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).sort()]),
]
  .map((name) => resolve(FOLDER, name))
  .filter((file) => file.endsWith('.ts') && readFileSync(file, 'utf8').includes('@customfunction'));

/** Adds to the generated functions.json what the generator cannot know or say. */
export function finishMetadata(json: string): string {
  const { functions, ...flags } = JSON.parse(json);
  for (const info of functions) {
    info.helpUrl = `${DEVELOPMENT_URL}/help.html#${info.id}`;
    // TypeScript reserves the word.
    for (const parameter of info.parameters) if (parameter.name === 'failure_case') parameter.name = 'case';
  }
  // Do not add allowErrorForDataTypeAny: beside the generator's own flag it crashes Excel 2021 (OfficeDev/office-js#4385).
  return JSON.stringify({ ...flags, functions }, null, 2);
}
