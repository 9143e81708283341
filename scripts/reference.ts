// The reference of functions, inputs and outputs, from the source: as Markdown for docs/, and as the site's help page.
import { generateCustomFunctionsMetadata } from 'custom-functions-metadata';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parametersTable } from '../src/tables/reference-tables';
import { DEFAULT_OUTPUTS } from '../src/reading/arguments';
import { type FunctionInfo, parameterLabel, signatureOf } from '../src/functions/metadata';
import { INPUTS } from '../src/model/inputs';
import { OUTPUTS, SUMMARY_OUTPUTS } from '../src/model/outputs';
import { sampleFormula } from '../src/sheets/sample-formulas';
import { FUNCTION_FILES, finishMetadata } from './metadata';

const GENERATED = '<!-- Generated from the source by `npm run docs`. Edit the source, not this page. -->';

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** The metadata has no place for a function's @returns. */
function resultsById(): Map<string, string> {
  const source = FUNCTION_FILES.map((file) => readFileSync(file, 'utf8')).join('');
  return new Map(
    [...source.matchAll(/@customfunction (\w+)[^]*?@returns (.*)/g)].map(([, id, result]) => [id, result]),
  );
}

export async function functionsPage(): Promise<string> {
  const { metadataJson } = await generateCustomFunctionsMetadata(FUNCTION_FILES, false);
  const functions: FunctionInfo[] = JSON.parse(finishMetadata(metadataJson)).functions;
  const results = resultsById();
  const entries = functions.map((info) =>
    [
      `## ${info.id}`,
      info.description,
      `\`${signatureOf(info)}\``,
      ...(info.parameters.length > 0
        ? [
            table(
              ['Argument', 'Meaning'],
              info.parameters.map((each) => [`\`${parameterLabel(each)}\``, each.description]),
            ),
          ]
        : []),
      `Result: ${results.get(info.id)}`,
      `Example: \`${sampleFormula(info.id)}\``,
    ].join('\n\n'),
  );
  return `${[
    GENERATED,
    '# Functions',
    functions.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(' · '),
    'Bad input gives #VALUE!, and inputs with no solution give #N/A. Each carries a message, and `SSCM.CHECK` shows such problems as text. A table has one header row. In a table, a point that cannot be solved is #N/A, with its reason under notes; the other points stand.',
    `The main ten outputs are ${DEFAULT_OUTPUTS.map((name) => `\`${name}\``).join(', ')}. One call reads at most 2,000,000 cells and returns at most 200,000.`,
    ...entries,
  ].join('\n\n')}\n`;
}

export function inputsPage(): string {
  const [, ...rows] = parametersTable();
  const inputs = (optional: boolean): string =>
    table(
      ['Name', 'Symbol', 'Unit', 'Meaning', 'Range', 'Models'],
      rows
        .filter((_, index) => INPUTS[index].optional === optional)
        .map(([name, ...rest]) => [
          `\`${name}\``,
          ...rest.map((text) => text.replace('optional; ', '').replace('B1, B2, L1, L2', 'all')),
        ]),
    );
  const outputs = (summary: boolean): string[][] =>
    OUTPUTS.filter(({ name }) => SUMMARY_OUTPUTS.includes(name) === summary).map(
      ({ name, symbol = '', payer, unit, meaning }) => [`\`${name}\``, payer ?? symbol, unit, meaning],
    );
  return `${[
    GENERATED,
    '# Inputs and outputs',
    'Time is in years, and `$` stands for any one currency.',
    "## The paper's inputs",
    'A model needs a row for each input that it uses.',
    inputs(false),
    '## Optional inputs',
    'For each, absent, blank and 0 all mean "off".',
    inputs(true),
    '## Summary outputs',
    'These are the rows of `"summary"`.',
    table(['Name', 'Symbol', 'Unit', 'Meaning'], outputs(true)),
    '## Cost terms',
    '`"costs"` gives these and then their sum; `"all"` gives the summary and then these.',
    table(['Name', 'Payer', 'Unit', 'Meaning'], outputs(false)),
  ].join('\n\n')}\n`;
}

export async function helpPage(): Promise<string> {
  const { marked } = await import('marked');
  const body = await marked.parse(`${await functionsPage()}\n${inputsPage()}`.replaceAll(GENERATED, ''));
  const anchored = body
    .replace(/<h2>([A-Z_\d]+)<\/h2>/g, '<h2 id="$1">$1</h2>')
    .replace(/href="#(\w+)"/g, (_, id) => `href="#${id.toUpperCase()}"`);
  return readFileSync(join(__dirname, 'help-template.html'), 'utf8').replace(
    '<main></main>',
    () => `<main>${anchored}</main>`,
  );
}
