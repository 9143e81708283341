import { type DraftInputs, hasDemandPoints, INPUT, type InputName } from '../../../model/inputs';
import { POINT_NUMBERS } from '../../../model/inputs/extension-rows';
import type { OutputName } from '../../../model/outputs';
import { absolute } from '../address';
import { validateAsInput } from '../input-block';
import { outputFormat, WHOLE, withUnit } from '../number-formats';
import { formula, offset, quoted, Sheet } from '../sheet';
import { inDays, isDuration } from '../time';
import { Analysis, type Source } from './source';

const BOUGHT_OUTPUTS: readonly OutputName[] = [
  'total_cost',
  'order_quantity',
  'reorder_point',
  'safety_stock',
  'stock_value',
  'emissions',
  'notes',
];
const CHAIN_OUTPUTS: readonly OutputName[] = [
  'total_cost',
  'order_quantity',
  'reorder_point',
  'shipments',
  'production_rate',
  'emissions',
  'notes',
];
const SAMPLE_SCALES = [1, 0.75, 0.5];
const ROWS = 500;
const CHARTED = 10;
const HEADER = 'B9';

/** The inputs that grow with an item's demand. */
export function demandColumns(inputs: DraftInputs): InputName[] {
  const shape: InputName[] = hasDemandPoints(inputs)
    ? POINT_NUMBERS.map((point) => `demand_point_${point}` as const)
    : ['demand', 'demand_spread_below', 'demand_spread_above'];
  return [...shape, 'demand_std_dev'];
}

function headingOf(input: InputName): string {
  if (input === 'fixed_delay') return 'Lead time (days)';
  return INPUT[input].unit === 'units/year' ? withUnit(INPUT[input]) : INPUT[input].label;
}

export function itemsSheet(name: string, source: Source): Sheet {
  const bought = source.model === 'R';
  const scaled = demandColumns(source.inputs);
  const columns: InputName[] = bought
    ? [...scaled.filter((input) => !input.includes('spread') || source.inputs[input]), 'unit_price', 'fixed_delay']
    : scaled;
  const outputs = bought ? BOUGHT_OUTPUTS : CHAIN_OUTPUTS;
  const results = offset(HEADER, 0, columns.length + 2);
  const subtitle = `Paste up to ${ROWS} items over the three examples. Any input's name can head a column; the others come from the model.`;
  const sheet = new Sheet(name, 'Items', subtitle, [
    14,
    ...columns.map(() => 11),
    2,
    ...Array<number>(outputs.length - 1).fill(11),
    60,
    2,
  ]);
  const analysis = new Analysis(sheet, source);
  sheet.put(
    'B8',
    source.model === 'R'
      ? "A blank cell takes the model's value, but a blank demand is 0."
      : "A blank cell in an item's row counts as 0.",
    'note',
  );

  const samples = SAMPLE_SCALES.map((scale, index) => [
    `Example ${index + 1}`,
    ...columns.map((input) => {
      const value = source.inputs[input] ?? 0;
      if (isDuration(INPUT[input])) return inDays(value, source.inputs);
      return scaled.includes(input) ? Number((value * scale).toPrecision(12)) : value;
    }),
  ]);
  sheet.write(HEADER, [
    ['SKU', ...columns.map((input) => (bought ? headingOf(input) : INPUT[input].label))],
    ...samples,
  ]);
  sheet.table(HEADER, ROWS, [undefined, ...columns.map(() => 'General')]);
  sheet.style(offset(HEADER, 1, 0, ROWS, columns.length + 1), 'input');
  // The text format keeps a code such as 00123 or 1-2 as it was typed.
  sheet.formats.push({ range: offset(HEADER, 1, 0, ROWS), style: 'left', numberFormat: '@' });
  validateAsInput(sheet, offset(HEADER, 1, 1, ROWS, columns.length), { ...INPUT.demand_std_dev, label: 'An input' });
  sheet.rowHeights[9] = 46;

  const items = absolute(offset(HEADER, 0, 0, ROWS + 1, columns.length + 1));
  sheet.table(results, ROWS, outputs.map(outputFormat));
  sheet.put(
    results,
    formula(`SSCM.SOLVE_TABLE(${items},$C$6,${source.inputsReference},{${outputs.map(quoted).join(',')}})`),
  );

  const costs = offset(results, 1, 0, ROWS);
  const unsolved = `SUMPRODUCT(--ISNA(${costs}))`;
  analysis.finding(
    'M',
    `"Items solved: "&COUNT(${costs})&", at "&${analysis.money(`AGGREGATE(9,6,${costs})`)}&" a year in all."&IF(${unsolved}>0," Not solved: "&${unsolved}&"; their notes say why.","")`,
  );
  sheet.charts.push({
    kind: 'column',
    fromZero: true,
    title: 'Total cost of the first ten items',
    xTitle: 'SKU',
    yTitle: analysis.title('Total cost ($/year)'),
    yFormat: WHOLE,
    series: [{ name: 'Total cost', x: offset(HEADER, 1, 0, CHARTED), y: offset(results, 1, 0, CHARTED) }],
    over: offset(results, 1, outputs.length + 1, 17, 8),
  });
  sheet.freeze = { rows: 9, columns: 0 };
  return sheet;
}
