import type { Series } from '../../demand/series';
import { NORMAL } from '../../model/demand/standard';
import type { Terms } from '../orders/terms';
import type { Rule } from './shelf';

/**
 * The usual sheet, as it stands before period `now`: AVERAGE and STDEV.S of the last year, the economic order
 * quantity, and NORM.S.INV of the target for the safety factor.
 */
export function textbookRule(series: Series, now: number, terms: Terms, target: number): Rule {
  let [count, sum, squares] = [0, 0, 0];
  for (let time = Math.max(0, now - terms.perYear); time < now; time++) {
    const units = series[time]!;
    if (units === null) continue;
    count++;
    sum += units;
    squares += units * units;
  }
  const mean = count && sum / count;
  const variance = Math.max(0, squares - sum * mean) / Math.max(1, count - 1);
  const { exposure, leadDeviation, orderCost, pack, inputs } = terms;
  const deviation = Math.sqrt(variance * exposure + (mean * leadDeviation) ** 2);
  const point = Math.max(0, mean * exposure + NORMAL.factorForService(target) * deviation);
  const economic = orderCost && Math.sqrt((2 * orderCost * mean) / terms.holding(inputs.unit_price ?? 0));
  const lot = Math.min(terms.maximum, Math.max(terms.minimum, terms.roundUp(economic - pack / 2)));
  return (position) => lot * Math.max(0, Math.ceil((point - position) / lot - 1e-9));
}
