import { readChanges, readModel } from '../import/arguments';
import { type Changes, replacing } from '../import/arguments/changes';
import type { Range } from '../import/cell';
import type { Sources } from '../import/dataset';
import { looksLikeItems } from '../import/items/header';
import { headerOfItems, likelyModel } from '../import/likely-model';
import { accept, warningsOn } from '../import/range/accept';
import { EMPTY_READING, type Reading, readInputs } from '../import/range/read-inputs';
import { readColumnChoice } from '../import/table/choices';
import type { ColumnSpec } from '../import/table/spec';
import { InputError } from '../model/errors';
import { example } from '../model/examples';
import type { Inputs } from '../model/inputs';
import type { AnyModel } from '../model/models';
import { sentenceOf } from '../present/wording';
import { inFile, openTable, type TableFile } from './files/open';
import { say, showProgress } from './terminal';

export interface SourceOptions {
  readonly example?: string;
  readonly model?: string;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly set?: readonly string[];
  readonly column?: readonly string[];
  readonly defaults?: string;
  readonly history?: string;
}

export interface NamedFile extends TableFile {
  readonly name: string;
}

export interface Source extends NamedFile {
  readonly model: AnyModel;
  /** Whether the model follows from the inputs, since nobody named one. */
  readonly modelIsGuessed: boolean;
  readonly isItems: boolean;
  readonly defaults?: NamedFile;
  readonly changes: Changes;
  /** Corrections to how the columns of a table are read. */
  readonly choices: readonly ColumnSpec[];
}

/** On a command line 1.125 has a decimal point, but 4.000 may be either, and is left to the reader. */
const PLAIN_DECIMAL = /^\d+\.\d*[1-9]$/;

export function typedOnCommandLine(value: string): string | number {
  return PLAIN_DECIMAL.test(value) ? Number(value) : value;
}

function settingsOf(settings: readonly string[]): [name: string, value: string | number][] {
  const pairs = settings.map((setting): [string, string | number] => {
    const [, name, value = ''] = /^\s*([^=\s][^=]*?)\s*=\s*(\S.*)$/.exec(setting) ?? [];
    if (!name)
      throw new InputError(`--set is "${setting}"; it must be a name and a value, as in --set ordering_cost=40.`);
    return [name, typedOnCommandLine(value)];
  });
  // A flag that is given again replaces the earlier one.
  return [...new Map(pairs)];
}

async function open(name: string, options: Pick<SourceOptions, 'sheet' | 'encoding'>): Promise<NamedFile> {
  showProgress(`Reading ${name}`);
  const file = await openTable(name, options).finally(() => showProgress(''));
  for (const warning of file.warnings) say(warning);
  return { ...file, name };
}

function withoutFile(name: string, range: Range): NamedFile {
  return { name, range, locate: ({ row }) => `row ${row + 1}`, warnings: [] };
}

/** What a command was given. The model is the flag's, or else the workbook's own, or else the one that the inputs suggest. */
export async function openSource(path: string | undefined, options: SourceOptions): Promise<Source> {
  const { set = [], encoding } = options;
  if (path === undefined ? options.example === undefined && set.length === 0 : options.example !== undefined)
    throw new InputError('Give either a FILE or --example, such as --example 6.1.');
  const settings = settingsOf(set);
  const changes = await inFile('--set', () => readChanges(settings));
  const choices = await inFile('--column', () => (options.column ?? []).map(readColumnChoice));
  const file =
    path !== undefined
      ? await open(path, options)
      : options.example !== undefined
        ? withoutFile(`Example ${options.example}`, Object.entries(example(options.example)))
        : withoutFile('--set', []);
  const defaults = options.defaults === undefined ? undefined : await open(options.defaults, { encoding });
  const isItems =
    defaults !== undefined || options.history !== undefined || choices.length > 0 || looksLikeItems(file.range);
  const named = options.model ?? file.model;
  const labels = [isItems ? headerOfItems(file.range) : file.range, defaults?.range ?? [], [Object.keys(changes)]];
  const model = named === undefined ? likelyModel(...labels) : readModel(named);
  return { ...file, model, modelIsGuessed: named === undefined, isItems, defaults, changes, choices };
}

/** Runs a step of reading, and says with a refusal what else the command might have meant. */
export async function readingFrom<T>({ name, model, modelIsGuessed }: Source, action: () => T): Promise<T> {
  try {
    return await inFile(name, action);
  } catch (error) {
    if (!(error instanceof InputError) || !error.has('lacks-inputs')) throw error;
    const bought = modelIsGuessed && model !== 'R' ? ' For a bought item, pass --model R.' : '';
    throw new InputError(`${error.message} Give a value with --set name=value.${bought}`);
  }
}

/** One model's inputs. */
export async function readSource(source: Source): Promise<{ inputs: Inputs; reading: Reading }> {
  const { range, model, locate, changes } = source;
  const reading = replacing(readInputs(range, model), changes);
  const inputs = await readingFrom(source, () => accept(reading, model, locate));
  for (const warning of warningsOn(reading)) say(`warning: ${sentenceOf(warning)}`);
  return { inputs, reading };
}

/** The defaults that the source's files and flags give a list. */
export function defaultsOf(
  { model, defaults: file, changes, choices }: Source,
  use: AnyModel | 'orders' = model,
): Pick<Sources, 'defaults' | 'locateDefault'> {
  const reading = replacing(file ? readInputs(file.range, use) : EMPTY_READING, changes);
  return {
    defaults: { ...reading, choices: [...(reading.choices ?? []), ...choices] },
    locateDefault: (cell) => `${file?.name}, ${file?.locate(cell)}`,
  };
}
