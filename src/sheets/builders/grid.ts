import { INPUT, type InputName } from '../../model/inputs';
import { type NumericOutputName, OUTPUT } from '../../model/outputs';
import { solve } from '../../solver/solve';
import { absolute } from '../address';
import { inputFormat, outputFormat, withUnit } from '../number-formats';
import { formula, offset, quoted, Sheet } from '../sheet';
import { axisValues } from './axis-values';
import { Analysis, type Source } from './source';

export interface GridChoice {
  readonly rows: InputName;
  readonly columns: InputName;
  readonly output: NumericOutputName;
}

/** The paper's Figures 2 and 3. */
export const COST_SURFACE: GridChoice = {
  rows: 'fix_order_quantity',
  columns: 'fix_production_rate',
  output: 'total_cost',
};

const CORNER = 'B9';

/** On an axis, "Fix order quantity" reads better as "Order quantity". */
function axisLabel(name: InputName): string {
  return INPUT[name].label.replace(/^Fix (.)/, (_, initial: string) => initial.toUpperCase());
}

export function gridSheet(name: string, source: Source, { rows, columns, output }: GridChoice): Sheet {
  const plan = solve(source.inputs, source.model);
  const down = axisValues(source.inputs, plan, rows, 11);
  const across = axisValues(source.inputs, plan, columns, 9, columns === 'fix_production_rate' ? 0.28 : 0.4);
  const [rowLabel, columnLabel] = [rows, columns].map((input) =>
    withUnit({ label: axisLabel(input), unit: INPUT[input].unit }),
  ) as [string, string];
  const result = withUnit(OUTPUT[output]);
  const sheet = new Sheet(name, 'What-if grid', `${result}, with the rest of the plan re-optimised in every cell.`, [
    26,
    ...Array<number>(9).fill(12),
  ]);
  const analysis = new Analysis(sheet, source);

  sheet.paragraph(offset(CORNER, -1, 1, 1, Math.max(2, across.length)), columnLabel, 18, 'header', 'center');
  sheet.style(offset(CORNER, -1, 0), 'header');
  const columnValues = analysis.axis(CORNER, rowLabel, across, inputFormat(columns));
  sheet.style(CORNER, 'header', 'right');
  sheet.rowHeights[9] = 32;
  const rowValues = absolute(
    sheet.write(
      offset(CORNER, 1, 0),
      down.map((value) => [value]),
      'input',
    ),
  );
  sheet.format(rowValues, inputFormat(rows));

  const body = offset(CORNER, 1, 1, down.length, across.length);
  const axes = `${quoted(rows)},${rowValues},${quoted(columns)},${columnValues}`;
  sheet.put(offset(CORNER, 1, 1), formula(`SSCM.GRID(${analysis.call},${axes},${quoted(output)})`));
  sheet.formats.push({ range: body, style: 'right', numberFormat: outputFormat(output) });
  sheet.heatMaps.push(body);
  sheet.put(
    offset(CORNER, down.length + 1, 0),
    'Green is lowest and orange highest. #N/A marks a pair that breaks a limit.',
    'note',
  );

  const extreme = (which: number): string =>
    `FIXED(AGGREGATE(${which},6,${body}),${OUTPUT[output].unit === 'share' ? 4 : output === 'shipments' ? 0 : 2})`;
  analysis.finding(
    'K',
    `${quoted(`Over this grid, ${result.toLowerCase()} runs from `)}&${extreme(5)}&" to "&${extreme(4)}&"."`,
  );

  const lines = { 'First column': 0, 'Middle column': Math.floor(across.length / 2), 'Last column': across.length - 1 };
  sheet.charts.push({
    kind: 'scatter',
    title: `${OUTPUT[output].label} by ${axisLabel(rows).toLowerCase()}`,
    xTitle: rowLabel,
    yTitle: result,
    xFormat: inputFormat(rows),
    yFormat: output === 'total_cost' ? '#,##0' : outputFormat(output),
    series: Object.entries(lines).map(([label, column]) => ({
      name: label,
      x: rowValues,
      y: offset(CORNER, 1, column + 1, down.length),
    })),
    over: offset(CORNER, down.length + 3, 0, 18, 8),
  });
  return sheet;
}
