import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { ignoredNotes } from '../reading/accept';
import { looksLikeItems } from '../reading/items';
import { InputError } from '../model/errors';
import { openSource, readSource, type SourceOptions } from './source';

export interface ReportOptions extends SourceOptions {
  readonly output: string;
  readonly values?: boolean;
  readonly force?: boolean;
}

export async function reportCommand(path: string | undefined, options: ReportOptions): Promise<void> {
  const { output, force, values: valuesOnly = false } = options;
  if (!/\.xlsx$/i.test(output))
    throw new InputError(`The output is "${output}"; its name must end in .xlsx, or Excel will not open it.`);
  if (!force && existsSync(output))
    throw new InputError(`${output} exists already. Choose another name, or pass --force to overwrite it.`);
  const source = await openSource(path, options);
  if (looksLikeItems(source.range))
    throw new InputError(
      `${source.name} is a table of items, and a report is for one. Use "sscm solve" for the table.`,
    );
  const { inputs, reading } = await readSource(source);
  const { exportHandoff } = await import('../hosts/xlsx/handoff');
  const { bytes, reachesOptimum } = await exportHandoff({ inputs, model: source.model, valuesOnly });
  await writeFile(output, bytes, { flag: force ? 'w' : 'wx' });

  console.log(`Wrote ${output} (model ${source.model}).`);
  for (const note of ignoredNotes(reading.ignored.map(({ label }) => label))) console.error(`sscm: ${note}`);
  if (!reachesOptimum) {
    console.error(
      "sscm: warning: plain formulas cannot reach the add-in's answer for these inputs, and the Summary says so. Pass --values for a values-only copy with the true optimum.",
    );
  }
}
