// One plan in words and figures, for a terminal.
import type { AnyModel } from '../model/models';
import { type AnyPlan, OUTPUT, type OutputName, type Plan, summaryOutputs } from '../model/outputs';
import { outputFormat } from '../sheets/number-formats';
import { amount, describeModel, recommendationSentences } from '../sheets/recommendation';

/** A figure as its number format would show it in a cell. */
function shown(value: number, format: string = '0.0'): string {
  const digits = /\.(0+)/.exec(format)?.[1]?.length ?? 0;
  const style = format.endsWith('%') ? 'percent' : 'decimal';
  return value.toLocaleString('en-US', { style, minimumFractionDigits: digits, maximumFractionDigits: digits });
}

function reorderSentences({ order_quantity, reorder_point, days_of_supply, order_now }: AnyPlan): string[] {
  if (order_quantity === 0) return ['Order nothing.'];
  const now =
    order_now === '' ? [] : [order_now > 0 ? `Order ${amount(order_now)} units now.` : 'No order is due now.'];
  return [
    `Order ${amount(order_quantity)} units whenever stock on hand and on order falls to ${amount(reorder_point)}.`,
    `That is about every ${amount(days_of_supply)} days.`,
    ...now,
  ];
}

export function describePlan(
  plan: AnyPlan,
  model: AnyModel,
  names: readonly OutputName[] = summaryOutputs(model),
): string {
  const width = Math.max(19, ...names.map((name) => OUTPUT[name].label.length + 1));
  const rows = names.flatMap((name) => {
    const { label, unit } = OUTPUT[name];
    const value = plan[name];
    return typeof value === 'number'
      ? `${label.padEnd(width)}${shown(value, outputFormat(name)).padStart(16)}  ${unit === 'share' ? '' : unit}`.trimEnd()
      : [];
  });
  const [description, sentences] =
    model === 'R'
      ? ['A bought item', reorderSentences(plan)]
      : [describeModel(model), recommendationSentences(plan as Plan, model)];
  return [`Model ${model}: ${description}.`, '', ...sentences, '', ...rows, '', `Notes: ${plan.notes}`].join('\n');
}
