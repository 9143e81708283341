import { DEFAULT_TORNADO_STEP, tornadoJob } from '../../../analysis/sensitivity';
import { keptInRange } from '../../../analysis/kept-in-range';
import { finish } from '../../../model/job';
import { defaultOutputs, type OutputName } from '../../../model/outputs';
import { optimumTable } from '../../tables/optimum-tables';
import { sensitivityTable, tornadoTable } from '../../tables/what-if-tables';
import { INPUT, type InputName, NUMERIC_INPUTS } from '../../../model/inputs';
import { absolute, parseRange } from '../address';
import { MONEY, MONEY_CHANGE, outputFormat, STEP, WHOLE } from '../number-formats';
import { currencyLabel } from '../money';
import { SERIES_COLORS } from '../styles';
import { formula, offset, quoted, Sheet } from '../sheet';
import { isDuration } from '../time';
import { VARIABLE_INPUTS } from './axis-values';
import { Analysis, type Source } from './source';

const STEPS = [-0.5, -0.25, 0, 0.25, 0.5];
const TORNADO_BARS = 10;
const NAMED_INPUTS = 3;
const TABLE = 'B33';
const VALUE = '[<0.01]General;[<10]0.000;#,##0.00';

function tornadoInputs({ inputs, model }: Source): InputName[] {
  return finish(tornadoJob(inputs, model)).map(({ input }) => input);
}

/** Those that matter most. Left out is any that a step would take past 100%, or past a price break. */
function variedByDefault(source: Source): readonly InputName[] {
  const { inputs } = source;
  const takesSteps = (name: InputName): boolean =>
    STEPS.map((step) => inputs[name]! * (1 + step)).every((value) => keptInRange(inputs, name, value) === value);
  return tornadoInputs(source)
    .filter(
      (name) => takesSteps(name) && name !== 'order_multiple' && VARIABLE_INPUTS.some((input) => input.name === name),
    )
    .slice(0, SERIES_COLORS.length);
}

/** A bought item shows its lead time in days, since a varied one's own value is in years. */
function outputsFor({ model }: Source): OutputName[] {
  return defaultOutputs(model).map((name) => (name === 'orders_per_year' ? 'lead_time_days' : name));
}

/** A tornado, and the paper's Table 8 and Figures 4 and 5 for the inputs that lead it. */
export function sensitivitySheet(
  name: string,
  source: Source,
  varied: readonly InputName[] = variedByDefault(source),
): Sheet {
  const widths = [26, ...Array<number>(12).fill(12), 44];
  const sheet = new Sheet(
    name,
    'Sensitivity',
    'How the cheapest plan responds when one input changes. Every point is re-optimised.',
    widths,
  );
  const analysis = new Analysis(sheet, source);
  const steps = analysis.axis('B8', 'Steps', STEPS, STEP);
  const swing = analysis.axis('B9', 'Tornado step', [DEFAULT_TORNADO_STEP], '0%');
  sheet.put('B10', currencyLabel('Total cost today ($/year)', source));
  analysis.spill('C10', `SSCM.SOLVE(${analysis.call},"total_cost")`, (inputs, model) =>
    optimumTable(inputs, model, 'total_cost', []),
  );
  sheet.format('C10', MONEY);

  const outputs = outputsFor(source);
  const rows = varied.length * STEPS.length;
  sheet.put(offset(TABLE, -1, 0), 'One input at a time', 'section');
  sheet.table(TABLE, rows, [undefined, STEP, VALUE, '+0.000%;-0.000%;0.000%', ...outputs.map(outputFormat)]);
  varied.forEach((input, index) => {
    if (isDuration(INPUT[input]))
      sheet.format(offset(TABLE, 1 + index * STEPS.length, 2, STEPS.length), '0.000" years"');
  });
  sheet.rowHeights[33] = 32;
  analysis.spill(
    TABLE,
    `SSCM.SENSITIVITY(${analysis.call},{${varied.map(quoted).join(',')}},${steps},{${outputs.map(quoted).join(',')}})`,
    (inputs, model) => sensitivityTable(inputs, model, varied, STEPS, [outputs]),
    1,
  );

  const tornado = offset(TABLE, rows + 4, 0);
  sheet.put(offset(tornado, -1, 0), 'Total cost with each input lower and higher', 'section');
  const bars = source.inputsReference
    ? NUMERIC_INPUTS.filter(({ usedBy, optional }) => (source.model === 'R' ? usedBy.includes('R') : !optional)).length
    : tornadoInputs(source).length;
  sheet.table(tornado, Math.max(bars, TORNADO_BARS), [undefined, MONEY, MONEY, MONEY]);
  analysis.spill(tornado, `SSCM.TORNADO(${analysis.call},${swing})`, (inputs, model) =>
    tornadoTable(inputs, model, DEFAULT_TORNADO_STEP, undefined),
  );
  const change = (row: number, column: number): string =>
    `IF(ISNUMBER(${offset(tornado, row, column)}),${offset(tornado, row, column)}-${absolute('C10')},"")`;
  const changes = Array.from({ length: TORNADO_BARS }, (_, index) => [
    formula(change(index + 1, 1)),
    formula(change(index + 1, 2)),
  ]);
  sheet.write(offset(tornado, 0, 4), [['Low change', 'High change'], ...changes]);
  sheet.table(offset(tornado, 0, 4), TORNADO_BARS, [MONEY_CHANGE, MONEY_CHANGE]);

  // The headline stops at the first input that has no line in the chart, such as a share that cannot take the steps.
  const uncharted = tornadoInputs(source).findIndex((input) => !varied.includes(input));
  const named = Math.min(NAMED_INPUTS, varied.length, uncharted < 0 ? Infinity : uncharted);
  const [second, third] = [2, 3].map((row) => `LOWER(${offset(tornado, row, 0)})`);
  const next =
    named > 2 ? `&" Next come "&${second}&" and "&${third}&"."` : named > 1 ? `&" Next comes "&${second}&"."` : '';
  analysis.finding(
    'M',
    `${offset(tornado, 1, 0)}&" matters most: moving it "&FIXED(100*${swing},0)&"% either way swings the cost by "&${analysis.money(offset(tornado, 1, 3))}&" a year."${next}`,
  );

  const lineOf = (index: number, column: number): string =>
    offset(TABLE, 1 + index * STEPS.length, column, STEPS.length);
  const barsOf = (column: number): string => offset(tornado, 1, column, TORNADO_BARS);
  sheet.charts.push(
    {
      kind: 'tornado',
      title: 'The inputs that matter most',
      xTitle: 'Input',
      yTitle: analysis.title('Change in total cost ($/year)'),
      yFormat: WHOLE,
      series: [
        { name: 'Input lower', x: barsOf(0), y: barsOf(4) },
        { name: 'Input higher', x: barsOf(0), y: barsOf(5) },
      ],
      over: 'B12:F30',
    },
    {
      kind: 'scatter',
      title: 'Total cost as each input changes',
      xTitle: 'Change in the input',
      yTitle: 'Change in total cost',
      xFormat: STEP,
      yFormat: '0.0%',
      series: varied.map((input, index) => ({ name: INPUT[input].label, x: lineOf(index, 1), y: lineOf(index, 3) })),
      over: 'G12:M30',
    },
  );
  sheet.print = { breaks: [TABLE, tornado].map((table) => parseRange(table).row) };
  return sheet;
}
