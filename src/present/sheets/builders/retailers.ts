import { INPUT, type InputName } from '../../../model/inputs';
import type { OutputName } from '../../../model/outputs';
import { absolute } from '../address';
import { validateAsInput } from '../input-block';
import { outputFormat, WHOLE } from '../number-formats';
import { formula, offset, quoted, Sheet } from '../sheet';
import { demandColumns } from './items';
import { Analysis, type Source } from './source';

const OUTPUTS: readonly OutputName[] = [
  'total_cost',
  'order_quantity',
  'shipments',
  'reorder_point',
  'batch_size',
  'production_rate',
  'emissions',
  'notes',
];
const SAMPLE_SHARES = [0.5, 0.3, 0.2];
const ROWS = 20;
const HEADER = 'B9';

export function retailersSheet(name: string, source: Source): Sheet {
  const shared = demandColumns(source.inputs);
  const columns: InputName[] = [...shared, 'ordering_cost'];
  const subtitle = `Type up to ${ROWS} retailers over the three examples, which split the model's demand. Other inputs come from the model.`;
  const widths = [14, ...columns.map(() => 10), 2, ...OUTPUTS.map((output) => (output === 'notes' ? 60 : 11))];
  const sheet = new Sheet(name, 'Several retailers', subtitle, widths);
  const analysis = new Analysis(sheet, source);
  const samples = SAMPLE_SHARES.map((share, index) => [
    `Example ${index + 1}`,
    ...columns.map((input) =>
      Number(((source.inputs[input] ?? 0) * (shared.includes(input) ? share : 1)).toPrecision(12)),
    ),
  ]);
  sheet.write(HEADER, [['Retailer', ...columns.map((input) => INPUT[input].label)], ...samples]);
  sheet.table(HEADER, ROWS, [undefined, ...columns.map(() => 'General')]);
  sheet.style(offset(HEADER, 1, 0, ROWS, columns.length + 1), 'input');
  sheet.formats.push({ range: offset(HEADER, 1, 0, ROWS), style: 'left', numberFormat: '@' });
  validateAsInput(sheet, offset(HEADER, 1, 1, ROWS, columns.length), { ...INPUT.demand_std_dev, label: 'An input' });
  sheet.rowHeights[9] = 46;

  const results = offset(HEADER, 0, columns.length + 2);
  const retailers = absolute(offset(HEADER, 0, 0, ROWS + 1, columns.length + 1));
  sheet.table(results, ROWS, OUTPUTS.map(outputFormat));
  sheet.put(
    results,
    formula(`SSCM.NETWORK(${retailers},$C$6,${source.inputsReference},{${OUTPUTS.map(quoted).join(',')}})`),
  );
  const column = (output: OutputName): string => offset(results, 1, OUTPUTS.indexOf(output), ROWS);
  const costs = column('total_cost');
  analysis.finding(
    'M',
    `"Make batches of "&FIXED(MAX(${column('batch_size')}),0)&" units at "&FIXED(MAX(${column('production_rate')}),0)&" a year. Retailers served: "&COUNT(${costs})&", at "&${analysis.money(`SUM(${costs})`)}&" a year in all."`,
  );
  sheet.charts.push({
    kind: 'column',
    fromZero: true,
    title: 'Cost of serving each retailer',
    xTitle: 'Retailer',
    yTitle: analysis.title('Total cost ($/year)'),
    yFormat: WHOLE,
    series: [{ name: 'Total cost', x: offset(HEADER, 1, 0, ROWS), y: costs }],
    over: offset(HEADER, ROWS + 2, 0, 17, 10),
  });
  return sheet;
}
