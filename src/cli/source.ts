import { accept } from '../reading/accept';
import { readModel } from '../reading/arguments';
import { readInputs, type Reading } from '../reading/read-inputs';
import { InputError } from '../model/errors';
import { example } from '../model/examples';
import type { Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import { inFile, openTable, type TableFile } from './files/open';

export interface SourceOptions {
  readonly example?: string;
  readonly model?: string;
  readonly sheet?: string;
}

export interface Source extends TableFile {
  readonly name: string;
  readonly model: Model;
}

/** The file or example that a command was given. The model is the flag's, or else the workbook's own, or else B1. */
export async function openSource(path: string | undefined, options: SourceOptions): Promise<Source> {
  if ((path === undefined) === (options.example === undefined))
    throw new InputError('Give either a FILE or --example, such as --example 6.1.');
  const name = path ?? `Example ${options.example}`;
  const table: TableFile =
    path === undefined
      ? { range: Object.entries(example(options.example)), locate: ({ row }) => `row ${row + 1}`, warnings: [] }
      : await openTable(path, options);
  return { ...table, name, model: readModel(options.model ?? table.model ?? 'B1') };
}

export function readSource({ name, range, model, locate }: Source): Promise<{ inputs: Inputs; reading: Reading }> {
  return inFile(name, () => {
    const reading = readInputs(range);
    return { inputs: accept(reading, model, locate), reading };
  });
}
