import { DEFAULT_CUTS } from '../../analysis/frontier';
import { frontierTable } from '../../tables/what-if-tables';
import type { Chart } from '../description';
import { MONEY, outputFormat, WHOLE } from '../number-formats';
import { amountFormula } from '../recommendation';
import { offset, Sheet } from '../sheet';
import { Analysis, type Source } from './source';

const TABLE = 'B28';
const HEADLINE_ROW = DEFAULT_CUTS.indexOf(0.3) + 1;

export function carbonSheet(name: string, source: Source): Sheet {
  const sheet = new Sheet(
    name,
    'The cost of cutting emissions',
    'The cheapest plan that cuts emissions by at least each share.',
    [12, ...Array<number>(11).fill(12)],
  );
  const analysis = new Analysis(sheet, source);
  const cuts = analysis.axis('B8', 'Cuts', DEFAULT_CUTS, '0%');

  const decisions = (['order_quantity', 'shipments', 'production_rate'] as const).map(outputFormat);
  sheet.table(TABLE, DEFAULT_CUTS.length, [
    '0%',
    MONEY,
    MONEY,
    MONEY,
    MONEY,
    ...decisions,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  sheet.rowHeights[28] = 32;
  analysis.spill(TABLE, `SSCM.FRONTIER(${analysis.call},${cuts})`, (inputs, model) =>
    frontierTable(inputs, model, DEFAULT_CUTS),
  );

  const [cut, extra, perTonne] = [0, 3, 4].map((column) => offset(TABLE, HEADLINE_ROW, column)) as [
    string,
    string,
    string,
  ];
  analysis.finding(
    'M',
    `"Cutting emissions by "&FIXED(100*${cut},0)&"% costs $"&${amountFormula(extra)}&" a year more, or $"&${amountFormula(perTonne)}&" for each tonne avoided."`,
  );

  const chart = (title: string, yTitle: string, column: number, over: string): Chart => ({
    kind: 'scatter',
    title,
    xTitle: 'Cut in emissions',
    yTitle,
    xFormat: '0%',
    yFormat: WHOLE,
    series: [
      { name: yTitle, x: offset(TABLE, 1, 0, DEFAULT_CUTS.length), y: offset(TABLE, 1, column, DEFAULT_CUTS.length) },
    ],
    over,
  });
  sheet.charts.push(
    chart('What each cut costs', 'Extra cost ($/year)', 3, 'B10:G26'),
    chart('Cost of each tonne avoided', 'Cost per tonne ($)', 4, 'H10:M26'),
  );
  sheet.onePage = 'landscape';
  return sheet;
}
