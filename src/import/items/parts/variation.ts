// A deviation that is given as a share of its mean.
import { invalid } from '../../../model/errors';
import { doubt, note } from '../../../model/issues';
import { labelOf } from '../../../model/text';
import { cellOf } from '../../cell';
import { MEASURED } from '../../labels/parts';
import { periodsPerYear, USUAL_DAYS_PER_YEAR } from '../../units/convert';
import { isYear, unitFrom } from '../../units/unit';
import { readAmount } from '../../values/amount';
import { PARTS } from '../../vocabulary/parts';
import {
  type Adjusted,
  columnFor,
  type Context,
  figuresUnder,
  type Outcome,
  type Part,
  partsFor,
  settledBy,
} from './part';

/** Lumpy demand can vary by a few times its mean. Beyond that, a column is in percent. */
const LARGEST_SHARE = 5;

function shareReader(context: Context, part: Part): (item: Adjusted) => number {
  const most = unitFrom(MEASURED.share, part.units).percent ? 1 : LARGEST_SHARE;
  const inPercent = figuresUnder(context, part).some((figure) => figure > most);
  const subject = { label: labelOf(part.role), heading: part.label.text };
  return ({ cells }) => {
    const cell = cellOf(cells[part.index]);
    const { number, unit } = readAmount(cell, MEASURED.share, subject, context.numbers);
    if (number < 0) throw invalid('out-of-range', subject, cell, PARTS[part.role].of, number);
    return inPercent && !unit.percent ? number / 100 : number;
  };
}

/** `apply` gets the items that have a share, and no deviation of their own. */
function variation(
  context: Context,
  role: 'demand_cv' | 'lead_time_cv',
  apply: (item: Adjusted, share: number, part: Part) => void,
): Outcome {
  const [part, ...others] = partsFor(context, role);
  if (!part) return {};
  const name = PARTS[role].of;
  const stated = columnFor(context, name);
  const [winner, spare] = stated?.holds === 'numbers' ? [stated, [part, ...others]] : [part, others];
  const read = shareReader(context, part);
  const step = (item: Adjusted): void => {
    const share = item.own.includes(name) ? 0 : read(item);
    if (share === 0) return;
    apply(item, share, part);
    item.own.push(name);
  };
  return {
    step: winner === part ? step : undefined,
    spare: spare.map((each) => [each, note('outranked', each.label.text, winner.label.text)]),
  };
}

/** The share is of one period's demand, and the variances of periods add up. */
export function demandVariation(context: Context): Outcome {
  return variation(context, 'demand_cv', ({ inputs, read, issues }, share, part) => {
    const stated = unitFrom(MEASURED.share, part.units).period;
    const period = stated ?? read.demandPeriod;
    const periods = period ? periodsPerYear(period, read.daysPerYear || USUAL_DAYS_PER_YEAR) : 1;
    inputs.demand_std_dev = (share * (inputs.demand ?? 0)) / Math.sqrt(periods);
    if (period && (stated || !isYear(period))) issues.push(note('share-of-demand', part.label.text, period));
    else
      issues.push(
        settledBy(
          doubt('share-lacks-period', part.label.text, share),
          part,
          ['demand_cv', 'per month'],
          ['demand_cv', 'per year'],
        ),
      );
  });
}

export function leadTimeVariation(context: Context): Outcome {
  return variation(context, 'lead_time_cv', ({ inputs }, share) => {
    inputs.lead_time_std_dev = share * (inputs.fixed_delay ?? 0);
  });
}
