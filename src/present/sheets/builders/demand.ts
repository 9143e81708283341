import { DEFAULT_ALPHAS } from '../../../analysis/cost-range';
import type { Chart } from '../description';
import { MONEY, outputFormat, WHOLE } from '../number-formats';
import { amountFormula } from '../recommendation';
import { formula, offset, Sheet } from '../sheet';
import { Analysis, type Source } from './source';

const TABLE = 'B29';

/** The fuzzy demand of the paper's Figure 1, and the cost that follows from it. */
export function demandSheet(name: string, source: Source): Sheet {
  const subtitle =
    'Alpha 0 takes in all that is possible; alpha 1 is the most likely demand. The policy stays as planned.';
  const sheet = new Sheet(name, 'If demand turns out low or high', subtitle, [18, ...Array<number>(9).fill(13)]);
  const analysis = new Analysis(sheet, source);
  const alphas = analysis.axis('B8', 'Alpha', DEFAULT_ALPHAS, '0.00');
  const demandFormat = outputFormat('planning_demand');
  sheet.put('B9', 'Planning demand');
  sheet.put('C9', formula(`SSCM.SOLVE(${analysis.call},"planning_demand")`));
  sheet.formats.push({ range: 'C9', numberFormat: demandFormat });

  sheet.table(TABLE, DEFAULT_ALPHAS.length, ['0.00', demandFormat, demandFormat, MONEY, MONEY, ...Array<undefined>(5)]);
  sheet.put(TABLE, formula(`SSCM.COST_RANGE(${analysis.call},${alphas})`));
  const [low, high] = [1, 2].map((column) => amountFormula(offset(TABLE, 1, column)));
  const [cheap, dear] = [3, 4].map((column) => analysis.money(offset(TABLE, 1, column)));
  analysis.finding(
    'K',
    `IF(${offset(TABLE, 1, 1)}=${offset(TABLE, 1, 2)},"Demand is a single figure. Enter its spreads among the inputs to see a range.",` +
      `"With demand between "&${low}&" and "&${high}&" units a year, the plan costs between "&${cheap}&" and "&${dear}&" a year.")`,
  );

  const column = (index: number): string => offset(TABLE, 1, index, DEFAULT_ALPHAS.length);
  const chart = (title: string, xTitle: string, first: number, over: string): Chart => ({
    kind: 'scatter',
    title,
    xTitle,
    yTitle: 'Membership (alpha)',
    xFormat: WHOLE,
    yFormat: '0.0',
    series: [
      { name: 'Low demand', x: column(first), y: column(0) },
      { name: 'High demand', x: column(first + 1), y: column(0) },
    ],
    over,
  });
  sheet.charts.push(
    chart('Demand as a fuzzy number', 'Demand (units/year)', 1, 'B11:F27'),
    chart('The range of total cost', analysis.title('Total cost ($/year)'), 3, 'G11:K27'),
  );
  return sheet;
}
