import { INPUT, type InputName } from '../../../model/inputs';
import { type AnyPlan, type NumericOutputName, OUTPUT, validateOutputs } from '../../../model/outputs';
import { figure } from '../../../model/text';
import { solve } from '../../../solver/solve';
import { absolute } from '../address';
import { inputFormat, outputFormat, PERCENT, withUnit } from '../number-formats';
import { formula, offset, quoted, Sheet } from '../sheet';
import { inDays, isDuration } from '../time';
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

interface Axis {
  readonly name: string;
  readonly title: string;
  readonly values: readonly number[];
}

const CORNER = 'B9';

/** On an axis, "Fix order quantity" reads better as "Order quantity". */
function axisLabel(name: InputName): string {
  return INPUT[name].label.replace(/^Fix (.)/, (_, initial: string) => initial.toUpperCase());
}

/** An input as a grid shows it and names it to GRID. A duration is in days. */
function axisOf(source: Source, plan: AnyPlan, input: InputName, count: number, spread?: number): Axis {
  const values = axisValues(source.inputs, plan, input, count, spread);
  const days = isDuration(INPUT[input]);
  return {
    name: days ? `${input} (days)` : input,
    title: withUnit({ label: axisLabel(input), unit: days ? 'days' : INPUT[input].unit }, source.currency),
    values: days ? values.map((years) => inDays(years, source.inputs)) : values,
  };
}

export function gridSheet(name: string, source: Source, { rows, columns, output }: GridChoice): Sheet {
  validateOutputs([output], source.model);
  const plan = solve(source.inputs, source.model);
  const { name: rowName, title: rowLabel, values: down } = axisOf(source, plan, rows, 11);
  const spread = columns === 'fix_production_rate' ? 0.28 : 0.4;
  const { name: columnName, title: columnLabel, values: across } = axisOf(source, plan, columns, 9, spread);
  const result = withUnit(OUTPUT[output], source.currency);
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
  const axes = `${quoted(rowName)},${rowValues},${quoted(columnName)},${columnValues}`;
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
    `${quoted(`Over this grid, ${result.replace(/^./, (initial) => initial.toLowerCase())} runs from `)}&${extreme(5)}&" to "&${extreme(4)}&"."`,
  );

  const lines = [...new Set([0, Math.floor(across.length / 2), across.length - 1])];
  const shown = (value: number): string =>
    inputFormat(columns) === PERCENT ? `${figure(100 * value)}%` : figure(value);
  sheet.charts.push({
    kind: 'scatter',
    title: `${OUTPUT[output].label} by ${axisLabel(rows).toLowerCase()}`,
    xTitle: rowLabel,
    yTitle: result,
    xFormat: inputFormat(rows),
    yFormat: output === 'total_cost' ? '#,##0' : outputFormat(output),
    series: lines.map((column) => ({
      name: `${axisLabel(columns)} ${shown(across[column]!)}${isDuration(INPUT[columns]) ? ' days' : ''}`,
      x: rowValues,
      y: offset(CORNER, 1, column + 1, down.length),
    })),
    over: offset(CORNER, down.length + 3, 0, 18, 8),
  });
  return sheet;
}
