import { DEFAULT_TORNADO_STEP, defaultSensitivityInputs, tornadoJob } from '../../analysis/sensitivity';
import { finish } from '../../analysis/job';
import { defaultOutputs } from '../../model/outputs';
import { optimumTable } from '../../tables/optimum-tables';
import { sensitivityTable, tornadoTable } from '../../tables/what-if-tables';
import { INPUT, type InputName, NUMERIC_INPUTS } from '../../model/inputs';
import { absolute } from '../address';
import { MONEY, MONEY_CHANGE, outputFormat, STEP, WHOLE } from '../number-formats';
import { currencyLabel } from '../money';
import { SERIES_COLORS } from '../styles';
import { formula, offset, quoted, Sheet } from '../sheet';
import { Analysis, type Source } from './source';

const STEPS = [-0.5, -0.25, 0, 0.25, 0.5];
const TORNADO_BARS = 10;
const TABLE = 'B33';

function tornadoInputs({ inputs, model }: Source): InputName[] {
  return finish(tornadoJob(inputs, model)).map(({ input }) => input);
}

/** For R, those that matter most. A service target is left out, since a step up would pass 100%. */
function variedByDefault(source: Source): readonly InputName[] {
  if (source.model !== 'R') return defaultSensitivityInputs(source.inputs, source.model);
  return tornadoInputs(source)
    .filter((name) => INPUT[name].range.max === Infinity && name !== 'order_multiple')
    .slice(0, SERIES_COLORS.length);
}

/** The paper's Table 8 and Figures 4 and 5, and a tornado. */
export function sensitivitySheet(
  name: string,
  source: Source,
  varied: readonly InputName[] = variedByDefault(source),
): Sheet {
  const widths = [27, ...Array<number>(12).fill(12), 28];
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

  const rows = varied.length * STEPS.length;
  sheet.put(offset(TABLE, -1, 0), 'One input at a time', 'section');
  sheet.table(TABLE, rows, [
    undefined,
    STEP,
    'General',
    '+0.000%;-0.000%;0.000%',
    ...defaultOutputs(source.model).map(outputFormat),
  ]);
  sheet.rowHeights[33] = 32;
  analysis.spill(
    TABLE,
    `SSCM.SENSITIVITY(${analysis.call},{${varied.map(quoted).join(',')}},${steps})`,
    (inputs, model) => sensitivityTable(inputs, model, varied, STEPS, undefined),
  );

  const tornado = offset(TABLE, rows + 3, 0);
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

  const [first, second, third] = [1, 2, 3].map((row) => offset(tornado, row, 0));
  analysis.finding(
    'M',
    `${first}&" matters most: moving it "&FIXED(100*${swing},0)&"% either way swings the cost by "&${analysis.money(offset(tornado, 1, 3))}&" a year. Next come "&LOWER(${second})&" and "&LOWER(${third})&"."`,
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
  sheet.onePage = 'portrait';
  return sheet;
}
