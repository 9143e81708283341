import { resolve } from 'node:path';
import { DEVELOPMENT_URL } from '../src/functions/address';

export const FUNCTION_FILES = ['optimum', 'fuzzy', 'what-if', 'reference'].map((name) =>
  resolve(__dirname, `../src/functions/${name}.ts`),
);

/** Adds to the generated functions.json what the generator cannot know or say. */
export function finishMetadata(json: string): string {
  const { functions, ...flags } = JSON.parse(json);
  for (const info of functions) {
    info.helpUrl = `${DEVELOPMENT_URL}/help.html#${info.id}`;
    // TypeScript reserves the word.
    for (const parameter of info.parameters) if (parameter.name === 'failure_case') parameter.name = 'case';
  }
  // Without this flag, Excel keeps error cells from the reader, which could then not name the input that holds one.
  return JSON.stringify({ ...flags, allowErrorForDataTypeAny: true, functions }, null, 2);
}
