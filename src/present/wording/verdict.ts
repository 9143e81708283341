// What the trial of re-planned orders came to.
import { counted, listOf } from '../../model/text';
import type { Score } from '../../planning/backtest';
import type { Cause, Replanned } from '../../planning/trial/replan';
import { quote } from './parts';

const NAMED_ITEMS = 3;
const MEASURED = { fill_rate: 'of demand from stock', service_level: 'of deliveries before a shortage' };

export const CAUSE_WORDS: Readonly<Record<Cause, string>> = {
  'had not sold': 'had never sold before',
  'had stopped': 'sold again after it had stopped',
  'order limited': 'was held back by its largest order or shelf life',
  'record sale': 'sold more in one period than ever before',
  'above forecast': 'sold above its forecast',
};

export const percent = (share: number): string => `${Number((100 * share).toFixed(1))}%`;

/** The trial's two rows in a table of policies. */
export function replannedScores(trial: Replanned | undefined): [string, Score][] {
  if (!trial) return [];
  const common = {
    promised: trial.measure === 'fill_rate' ? trial.promised : ('' as const),
    items: trial.items.length,
  };
  return [
    ["SSCM's orders, re-planned", { ...trial.plan, ...common }],
    ['The formula, re-planned', { ...trial.spreadsheet, ...common }],
  ];
}

/** The verdict; and after a miss, the items behind it and the remedy. */
export function verdictOf({ verdict, measure, promised, plan, items, target_needed: needed }: Replanned): string[] {
  const headline = `${verdict === 'kept' ? 'Kept' : 'Missed'}: re-planned at every review, the orders promised ${percent(promised)} ${MEASURED[measure]}, and delivered ${percent(plan[measure])}.`;
  if (verdict === 'kept') return [headline];
  const missed = items.filter(({ cause }) => cause);
  const named = missed
    .slice(0, NAMED_ITEMS)
    .map(
      ({ item, cause, units_short }) =>
        `${quote(String(item))} (${Math.ceil(units_short)} short: it ${CAUSE_WORDS[cause!]})`,
    );
  return [
    headline,
    `${missed.length} of ${counted(items.length, 'item')} fell short${missed.length > NAMED_ITEMS ? ', above all' : ':'} ${listOf(named)}.`,
    needed
      ? `A target of ${percent(needed)} would have delivered ${percent(promised)}.`
      : 'No target up to 99.9% would have delivered. Give such items your own forecast, or a Min safety stock.',
  ];
}

/** For a target that was raised after a miss, and now delivers what was `wanted`. */
export function verdictOnAim({ measure, promised, plan }: Replanned, wanted: number): string[] {
  return [
    `Kept: you want ${percent(wanted)} ${MEASURED[measure]}. Aiming for ${percent(promised)}, the orders delivered ${percent(plan[measure])}.`,
    'The aim was chosen on past sales too, which flatters it.',
  ];
}
