import { DEFAULT_CUTS } from '../../../analysis/frontier';
import { frontierTable } from '../../tables/what-if-tables';
import type { Chart } from '../description';
import { MONEY, outputFormat, WHOLE } from '../number-formats';
import { offset, Sheet } from '../sheet';
import { Analysis, type Source } from './source';

const TABLE = 'B28';
const HEADLINE_CUTS = DEFAULT_CUTS.indexOf(0.3);
const CHAIN_DECISIONS = ['order_quantity', 'shipments', 'production_rate'] as const;
const BOUGHT_DECISIONS = ['order_quantity', 'reorder_point', 'delivery_option'] as const;

export function carbonSheet(name: string, source: Source): Sheet {
  const sheet = new Sheet(
    name,
    'The cost of cutting emissions',
    'The cheapest plan that cuts emissions by at least each share.',
    [12, ...Array<number>(11).fill(12)],
  );
  const analysis = new Analysis(sheet, source);
  const cuts = analysis.axis('B8', 'Cuts', DEFAULT_CUTS, '0%');

  const decisions = (source.model === 'R' ? BOUGHT_DECISIONS : CHAIN_DECISIONS).map(outputFormat);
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
  analysis.spill(
    TABLE,
    `SSCM.FRONTIER(${analysis.call},${cuts})`,
    (inputs, model) => frontierTable(inputs, model, DEFAULT_CUTS),
    4,
  );

  // The finding is about the deepest cut, up to 30%, that can be reached.
  const reached = `COUNT(${offset(TABLE, 2, 3, HEADLINE_CUTS)})`;
  const [cut, extra, perTonne] = [0, 3, 4].map(
    (column) => `INDEX(${offset(TABLE, 2, column, HEADLINE_CUTS)},${reached})`,
  ) as [string, string, string];
  analysis.finding(
    'M',
    `IF(${offset(TABLE, 1, 1)}=0,"This plan emits nothing. Enter its emissions among the inputs.",IF(${reached}=0,"No plan cuts emissions by these shares; the notes say why.",` +
      `"Cutting emissions by "&FIXED(100*${cut},0)&"% costs "&${analysis.money(extra)}&" a year more, or "&${analysis.money(perTonne)}&" for each tonne avoided."))`,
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
    chart('What each cut costs', analysis.title('Extra cost ($/year)'), 3, 'B10:G26'),
    chart('Cost of each tonne avoided', analysis.title('Cost per tonne ($)'), 4, 'H10:M26'),
  );
  sheet.print = { pages: 1 };
  return sheet;
}
