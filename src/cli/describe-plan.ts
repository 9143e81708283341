// One plan in words and figures, for a terminal.
import type { DraftInputs } from '../model/inputs';
import type { AnyModel } from '../model/models';
import { type AnyPlan, OUTPUT, type OutputName, summaryOutputs } from '../model/outputs';
import { outputFormat } from '../present/sheets/number-formats';
import { describeModel, recommendationSentences } from '../present/sheets/recommendation';

/** A figure as its number format would show it in a cell. */
export function formatted(value: number, format: string = '0.0'): string {
  const digits = /\.(0+)/.exec(format)?.[1]?.length ?? 0;
  const style = format.endsWith('%') ? 'percent' : 'decimal';
  return value.toLocaleString('en-US', { style, minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function describePlan(
  plan: AnyPlan,
  model: AnyModel,
  inputs: DraftInputs,
  names: readonly OutputName[] = summaryOutputs(model),
): string {
  const width = Math.max(19, ...names.map((name) => OUTPUT[name].label.length + 1));
  const rows = names.flatMap((name) => {
    const { label, unit } = OUTPUT[name];
    const value = plan[name];
    return typeof value === 'number'
      ? `${label.padEnd(width)}${formatted(value, outputFormat(name)).padStart(16)}  ${unit === 'share' ? '' : unit}`.trimEnd()
      : [];
  });
  const sentences = recommendationSentences(plan, model, { inputs });
  return [`Model ${model}: ${describeModel(model)}.`, '', ...sentences, '', ...rows, '', `Notes: ${plan.notes}`].join(
    '\n',
  );
}
