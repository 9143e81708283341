// What the plan saves against today's order sizes and reorder points, largest first.
import { absolute, parseRange, qualified } from '../../sheets/address';
import { inCurrency, moneyPrefixFormula } from '../../sheets/money';
import { PERCENT, WHOLE } from '../../sheets/number-formats';
import { amountFormula } from '../../sheets/recommendation';
import { formula, offset, Sheet } from '../../sheets/sheet';
import type { ListPlace } from '../names';
import { writeHeadline } from './growth';
import { UNITS } from './parts';

const TABLE = 'B6';
const CHARTED = 10;

export function savingsSheet(name: string, list: ListPlace, currency: string): Sheet {
  const subtitle = `Largest first, with the assumptions of "${list.plan.sheet}". Today's policy is costed as the plan is.`;
  const sheet = new Sheet(name, 'What the plan saves', subtitle, [24, 11, 11, 10, 10, 10, 10, 10, 70, 2]);
  const rows = parseRange(list.today!.range).rows - 1;
  const ranges = [list.today!, list.defaults, ...(list.history ? [list.history] : [])];
  sheet.put(TABLE, formula(`SSCM.SAVINGS(${ranges.map(qualified).join(',')})`));
  sheet.table(TABLE, rows, [undefined, WHOLE, WHOLE, WHOLE, WHOLE, UNITS, UNITS, PERCENT, undefined]);
  sheet.style(offset(TABLE, 1, 8, rows), 'note');
  Object.assign(sheet.rowHeights, { 3: 6, 5: 6, 6: 46 });

  const savings = absolute(offset(TABLE, 1, 1, rows));
  const money = (amount: string): string =>
    `${moneyPrefixFormula({ currencyReference: qualified(list.currency) })}&${amountFormula(amount)}`;
  const total = `AGGREGATE(9,6,${savings})`;
  // A number inside the criterion's text would be read in the user's locale.
  const dearer = `COUNTIF(${savings},"<"&-0.005)`;
  const uncosted = `SUMPRODUCT(--ISNA(${savings}))`;
  const finding = [
    `IF(${total}<0,"The plan costs "&${money(`-${total}`)}&" a year more than today.","The plan saves "&${money(total)}&" a year against today.")`,
    `IF(${dearer}>0," Items that cost less today, by serving worse or breaking a limit: "&${dearer}&".","")`,
    `IF(${uncosted}>0," Not compared, at the end of the list: "&${uncosted}&".","")`,
  ].join('&');
  const headline = `IF(COUNT(${savings})=0,"No item can be compared with today; the notes say why.",${finding})`;
  writeHeadline(sheet, 'B4:I4', headline, list.outgrown && qualified(list.outgrown));
  const top = (column: number): string => offset(TABLE, 1, column, Math.min(rows, CHARTED));
  sheet.charts.push({
    kind: 'bar',
    title: 'The largest savings',
    xTitle: 'Item',
    yTitle: inCurrency('Saving ($/year)', currency),
    yFormat: WHOLE,
    series: [{ name: 'Saving', x: top(0), y: top(1) }],
    over: 'L7:S23',
  });
  sheet.freeze = { rows: 6, columns: 0 };
  return sheet;
}
