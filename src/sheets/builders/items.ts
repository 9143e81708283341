import { INPUT } from '../../model/inputs';
import { absolute } from '../address';
import { validateAsInput } from '../input-block';
import { outputFormat, WHOLE } from '../number-formats';
import { amountFormula } from '../recommendation';
import { formula, offset, quoted, Sheet } from '../sheet';
import { Analysis, type Source } from './source';

const COLUMNS = ['demand', 'demand_spread_below', 'demand_spread_above', 'demand_std_dev'] as const;
const OUTPUTS = [
  'total_cost',
  'order_quantity',
  'reorder_point',
  'shipments',
  'production_rate',
  'emissions',
  'notes',
] as const;
const SAMPLE_SCALES = [1, 0.75, 0.5];
const ROWS = 500;
const CHARTED = 10;
const HEADER = 'B9';
const RESULTS = offset(HEADER, 0, COLUMNS.length + 2);

export function itemsSheet(name: string, source: Source): Sheet {
  const subtitle = `Paste up to ${ROWS} items over the three examples. Any input's name can head a column; the others come from the model.`;
  const sheet = new Sheet(name, 'Items', subtitle, [
    14,
    ...COLUMNS.map(() => 11),
    2,
    ...Array<number>(OUTPUTS.length - 1).fill(11),
    60,
    2,
  ]);
  const analysis = new Analysis(sheet, source);
  sheet.put('B8', "A blank cell in an item's row counts as 0.", 'note');

  const samples = SAMPLE_SCALES.map((scale, index) => [
    `Example ${index + 1}`,
    ...COLUMNS.map((input) => Number((source.inputs[input] * scale).toPrecision(12))),
  ]);
  sheet.write(HEADER, [['SKU', ...COLUMNS.map((input) => INPUT[input].label)], ...samples]);
  sheet.table(HEADER, ROWS, [undefined, ...COLUMNS.map(() => 'General')]);
  sheet.style(offset(HEADER, 1, 0, ROWS, COLUMNS.length + 1), 'input');
  // The text format keeps a code such as 00123 or 1-2 as it was typed.
  sheet.formats.push({ range: offset(HEADER, 1, 0, ROWS), style: 'left', numberFormat: '@' });
  validateAsInput(sheet, offset(HEADER, 1, 1, ROWS, COLUMNS.length), { ...INPUT.demand_std_dev, label: 'An input' });
  sheet.rowHeights[9] = 46;

  const items = absolute(offset(HEADER, 0, 0, ROWS + 1, COLUMNS.length + 1));
  sheet.table(RESULTS, ROWS, OUTPUTS.map(outputFormat));
  sheet.put(
    RESULTS,
    formula(`SSCM.SOLVE_TABLE(${items},$C$6,${source.inputsReference},{${OUTPUTS.map(quoted).join(',')}})`),
  );

  const costs = offset(RESULTS, 1, 0, ROWS);
  const unsolved = `SUMPRODUCT(--ISNA(${costs}))`;
  analysis.finding(
    'M',
    `"Items solved: "&COUNT(${costs})&", at $"&${amountFormula(`AGGREGATE(9,6,${costs})`)}&" a year in all."&IF(${unsolved}>0," Not solved: "&${unsolved}&"; their notes say why.","")`,
  );
  sheet.charts.push({
    kind: 'column',
    title: 'Total cost of the first ten items',
    xTitle: 'SKU',
    yTitle: 'Total cost ($/year)',
    yFormat: WHOLE,
    series: [{ name: 'Total cost', x: offset(HEADER, 1, 0, CHARTED), y: offset(RESULTS, 1, 0, CHARTED) }],
    over: offset(RESULTS, 1, OUTPUTS.length + 1, 17, 8),
  });
  sheet.freeze = { rows: 9, columns: 0 };
  return sheet;
}
