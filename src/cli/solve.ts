import { noting } from '../reading/accept';
import { looksLikeItems } from '../reading/items';
import type { Model } from '../model/models';
import { OUTPUT, type Plan, SUMMARY_OUTPUTS } from '../model/outputs';
import { outputFormat } from '../sheets/number-formats';
import { describeModel, recommendationSentences } from '../sheets/recommendation';
import { solve } from '../solver/solve';
import { solveItems } from './solve-items';
import { openSource, readSource, type SourceOptions } from './source';

export interface SolveOptions extends SourceOptions {
  readonly json?: boolean;
  readonly defaults?: string;
}

/** A figure as its number format would show it in a cell. */
function shown(value: number, format: string): string {
  const digits = /\.(0+)/.exec(format)?.[1]?.length ?? 0;
  const style = format.endsWith('%') ? 'percent' : 'decimal';
  return value.toLocaleString('en-US', { style, minimumFractionDigits: digits, maximumFractionDigits: digits });
}

function report(plan: Plan, model: Model): string {
  const rows = SUMMARY_OUTPUTS.flatMap((name) => {
    const { label, unit } = OUTPUT[name];
    return name === 'notes'
      ? []
      : `${label.padEnd(19)}${shown(Number(plan[name]), outputFormat(name)!).padStart(16)}  ${unit === 'share' ? '' : unit}`.trimEnd();
  });
  return [
    `Model ${model}: ${describeModel(model)}.`,
    '',
    ...recommendationSentences(plan, model),
    '',
    ...rows,
    '',
    `Notes: ${plan.notes}`,
  ].join('\n');
}

export async function solveCommand(path: string | undefined, options: SolveOptions): Promise<void> {
  const source = await openSource(path, options);
  if (options.defaults !== undefined || looksLikeItems(source.range)) return solveItems(source, options);
  const { inputs, reading } = await readSource(source);
  const plan = noting(reading, solve(inputs, source.model));
  console.log(options.json ? JSON.stringify({ model: source.model, ...plan }, null, 2) : report(plan, source.model));
}
