// The reference of functions, inputs and outputs, from the source: as Markdown for docs/, and as the site's help page.
import { generateCustomFunctionsMetadata } from 'custom-functions-metadata';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parametersTable } from '../src/present/tables/reference-tables';
import { type FunctionInfo, parameterLabel, signatureOf } from '../src/functions/metadata';
import { EMISSION_SOURCES, type Formula, QUANTITIES, TERMS } from '../src/model/cost/terms';
import { SETTINGS } from '../src/model/cost/symbols';
import { ALL_INPUTS, type AnyInputDefinition } from '../src/model/inputs';
import { ALL_OUTPUTS, defaultOutputs, type OutputName, outputsOf, summaryOutputs } from '../src/model/outputs';
import { sampleFormula } from '../src/present/sheets/sample-formulas';
import { FUNCTION_FILES, finishMetadata } from './metadata';

const GENERATED = '<!-- Generated from the source by `npm run docs`. Edit the source, not this page. -->';

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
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
    `The main ten outputs are ${listed(defaultOutputs('B1'))}. In model R they are ${listed(defaultOutputs('R'))}. One call reads at most 2,000,000 cells and returns at most 200,000.`,
    ...entries,
  ].join('\n\n')}\n`;
}

function inputTable(test: (input: AnyInputDefinition) => boolean): string {
  const [, ...rows] = parametersTable('all');
  const shorter = (text: string): string =>
    text.replace('optional; ', '').replace('B1, B2, L1, L2, R', 'all').replace('B1, B2, L1, L2', 'B, L');
  return table(
    ['Name', 'Symbol', 'Unit', 'Meaning', 'Range', 'Models'],
    rows.filter((_, index) => test(ALL_INPUTS[index])).map(([name, ...rest]) => [listed([name]), ...rest.map(shorter)]),
  );
}

function modelsWith(name: OutputName): string {
  return outputsOf('R').includes(name) ? 'all' : 'B, L';
}

function formulaTable(formulas: Record<string, Formula>, more: [string, (name: string) => string][] = []): string {
  const rows = Object.entries(formulas).map(([name, { formula, equations = [], meaning }]) => [
    listed([name]),
    listed([formula.replace(/^0 - /, '-')]),
    meaning,
    ...more.map(([, cell]) => cell(name)),
    equations.join(', ') || 'ours',
  ]);
  return table(['Name', 'Formula', 'Meaning', ...more.map(([heading]) => heading), "The paper's equation"], rows);
}

export function inputsPage(): string {
  const outputs = ALL_OUTPUTS.filter(({ payer }) => !payer).map(({ name, symbol = '', unit, meaning }) => [
    listed([name]),
    symbol,
    unit,
    meaning,
    modelsWith(name),
  ]);
  return `${[
    GENERATED,
    '# Inputs, outputs and cost terms',
    'Time is in years, and `$` stands for any one currency. Other names and units are converted as they are read.',
    "## The paper's inputs",
    'B and L need a row for each of these that they use. R needs only the demand, the ordering cost, and a holding cost or rate.',
    inputTable(({ optional }) => !optional),
    '## Optional inputs',
    'For each, absent, blank and 0 all mean "off".',
    inputTable(({ optional }) => optional),
    '## Outputs',
    `In B and L, \`"summary"\` gives the rows down to \`notes\`; ask for the others by name. In R it gives ${listed(summaryOutputs('R'))}.`,
    table(['Name', 'Symbol', 'Unit', 'Meaning', 'Models'], outputs),
    '## Cost terms',
    'Each is money a year. `"costs"` gives them and their sum; `"all"` gives the summary and then them. B and L list express delivery, escapes and recycling only where an input of theirs is on. In R the retailer pays every term, n is 1, and the manufacturer\'s inputs are 0.',
    formulaTable(TERMS, [
      ['Payer', (name) => TERMS[name].payer],
      ['Models', (name) => (TERMS[name].inR === 'only' ? 'R' : modelsWith(name as OutputName))],
    ]),
    'The emissions E, in tonnes a year, are the sum of these.',
    formulaTable(EMISSION_SOURCES),
    'The formulas use these quantities.',
    formulaTable(QUANTITIES),
    'They also use the decisions, the shortage S and its cost c, which the page on the model defines, and these settings.',
    table(
      ['Name', 'Meaning'],
      Object.entries(SETTINGS).map(([name, meaning]) => [listed([name]), meaning]),
    ),
  ].join('\n\n')}\n`;
}

export async function helpPage(): Promise<string> {
  const { marked } = await import('marked');
  const body = await marked.parse(`${await functionsPage()}\n${inputsPage()}`.replaceAll(GENERATED, ''));
  const anchored = body
    .replace(/<h2>([A-Z_\d]+)<\/h2>/g, '<h2 id="$1">$1</h2>')
    .replace(/href="#(\w+)"/g, (_, id) => `href="#${id.toUpperCase()}"`);
  return sitePage('SSCM reference', anchored);
}

export async function privacyPage(): Promise<string> {
  const { marked } = await import('marked');
  return sitePage('SSCM privacy', await marked.parse(readFileSync(join(__dirname, 'privacy.md'), 'utf8')));
}

function sitePage(title: string, body: string): string {
  return readFileSync(join(__dirname, 'help-template.html'), 'utf8')
    .replace('<title></title>', `<title>${title}</title>`)
    .replace('<main></main>', () => `<main>${body}</main>`);
}
