import { gridJob, sweepJob } from '../../analysis/sweeps';
import { failed, type PlanningError } from '../../model/errors';
import { hasDemandPoints, INPUT, type InputName } from '../../model/inputs';
import { finish } from '../../model/job';
import { OUTPUT } from '../../model/outputs';
import { parseRange } from '../sheets/address';
import { axisValues } from '../sheets/builders/axis-values';
import { type Content, type DataTable, NOT_AVAILABLE, ONE_PAGE } from '../sheets/description';
import { INPUT_COLUMN_WIDTHS, type InputBlock, writeInputBlock } from '../sheets/input-block';
import { inCurrency } from '../sheets/money';
import { MONEY, outputFormat, withUnit } from '../sheets/number-formats';
import { formula, offset, Sheet } from '../sheets/sheet';
import { isDuration } from '../sheets/time';
import { definedName } from './formulas/notation';
import type { Subject } from './optimiser';

const LIVE_INPUTS = 'I7';
const ONE_WAY = 'B8';
const TWO_WAY = 'B18';
const POINTS = 5;
const HOW_TO_RANGE = offset(TWO_WAY, POINTS + 3, 0, 5, POINTS + 1);
const LAST_WHAT_IF_ROW = parseRange(HOW_TO_RANGE).row + 5;
/** LibreOffice recalculates only the first two columns of a one-way table, and would leave a third as saved. */
const ONE_WAY_OUTPUTS = ['total_cost', 'order_quantity'] as const;

const HOW_TO =
  'To build your own, lay out values and a formula such as =sscm_total_cost on this sheet, select them, and choose Data > What-If Analysis > Data Table. ' +
  'Goal Seek, in the same menu, works too: set a cell that holds such a formula by changing one yellow input. ' +
  'A table shows #N/A where a check fails. If it is empty, as it may be in LibreOffice, press Ctrl+Shift+F9.';

/** The inputs of the two tables. Each is the first of its list that is on, or else the last. */
function axesOf({ inputs, model }: Subject): Record<'oneWay' | 'down' | 'across', InputName> {
  const firstOn = (...names: InputName[]): InputName => names.find((name) => inputs[name]) ?? names[names.length - 1]!;
  return {
    oneWay: hasDemandPoints(inputs) ? 'demand_std_dev' : 'demand',
    down: model === 'R' ? firstOn('fixed_delay', 'retailer_holding_cost', 'holding_rate') : 'emission_price',
    across: 'ordering_cost',
  };
}

/** A point at which a check fails must not pass for an optimum. */
function checked(output: string): Content {
  return formula(`IF(sscm_checks_pass,${definedName(output)},NA())`);
}

function cached(value: number | PlanningError): Content {
  return failed(value) ? NOT_AVAILABLE : value;
}

function writeOneWay(sheet: Sheet, subject: Subject, { cells }: InputBlock): DataTable {
  const { inputs, model, plan, currency } = subject;
  const name = axesOf(subject).oneWay;
  const values = axisValues(inputs, plan, name, POINTS, 0.2);
  const plans = finish(sweepJob(inputs, model, { name, values }));
  sheet.put(offset(ONE_WAY, -1, 0), `What if ${INPUT[name].label.toLowerCase()} changes?`, 'section');
  sheet.write(ONE_WAY, [
    [withUnit(INPUT[name], currency), ...ONE_WAY_OUTPUTS.map((output) => OUTPUT[output].label)],
    ['As on this sheet', ...ONE_WAY_OUTPUTS.map(checked)],
    ...plans.map((each, row) => [
      values[row]!,
      ...ONE_WAY_OUTPUTS.map((output) => cached(failed(each) ? each : each[output])),
    ]),
  ]);
  sheet.table(ONE_WAY, values.length + 1, ['General', ...ONE_WAY_OUTPUTS.map(outputFormat)]);
  sheet.style(offset(ONE_WAY, 1, 0, 1, ONE_WAY_OUTPUTS.length + 1), 'total');
  sheet.style(offset(ONE_WAY, 2, 0, values.length), 'input');
  return { body: offset(ONE_WAY, 2, 1, values.length, ONE_WAY_OUTPUTS.length), columnInput: cells[name] };
}

function writeTwoWay(sheet: Sheet, subject: Subject, { cells }: InputBlock): DataTable {
  const { inputs, model, plan, currency } = subject;
  const axes = axesOf(subject);
  const down = axisValues(inputs, plan, axes.down, POINTS, 0.8);
  const across = axisValues(inputs, plan, axes.across, POINTS, 0.4);
  const costs = finish(
    gridJob(inputs, model, { name: axes.down, values: down }, { name: axes.across, values: across }, 'total_cost'),
  );
  const corner = offset(TWO_WAY, 1, 0);
  const body = offset(corner, 1, 1, down.length, across.length);
  sheet.put(
    offset(TWO_WAY, -2, 0),
    `What if ${INPUT[axes.down].label.toLowerCase()} and ordering cost change?`,
    'section',
  );
  sheet.put(
    offset(TWO_WAY, -1, 0),
    inCurrency('Total cost ($/year). The corner holds the cost for the inputs on this sheet.', currency),
    'note',
  );
  sheet.put(TWO_WAY, withUnit(INPUT[axes.down], currency), 'header', 'right');
  sheet.paragraph(
    offset(TWO_WAY, 0, 1, 1, Math.max(2, across.length)),
    withUnit(INPUT[axes.across], currency),
    15,
    'header',
    'center',
  );
  sheet.write(
    corner,
    [[checked('total_cost'), ...across], ...costs.map((line, row) => [down[row]!, ...line.map(cached)])],
    'right',
  );
  sheet.formats.push({ range: corner, style: 'total', numberFormat: MONEY }, { range: body, numberFormat: MONEY });
  for (const axis of [offset(corner, 0, 1, 1, across.length), offset(corner, 1, 0, down.length)])
    sheet.style(axis, 'input');
  if (isDuration(INPUT[axes.down])) sheet.format(offset(corner, 1, 0, down.length), outputFormat('lead_time')!);
  sheet.heatMaps.push(body);
  return { body, columnInput: cells[axes.down], rowInput: cells[axes.across] };
}

/** Every input of the model, each under its defined name. */
function writeInputs(sheet: Sheet, at: string, { inputs, model, currency }: Subject, editable: boolean): InputBlock {
  const block = writeInputBlock(sheet, at, model, inputs, {
    editable,
    currency,
    lastRowBeside: editable ? LAST_WHAT_IF_ROW : 0,
  });
  sheet.names.push(...Object.entries(block.cells).map(([name, range]) => ({ name: definedName(name), range })));
  return block;
}

/** From a cell down to the unit of the last input in use. With their notes, the inputs would print too small to read. */
function withoutNotes(from: string, { inUse }: InputBlock): string {
  return `${from}:${inUse.split(':')[1]}`;
}

/** The what-if tables share the sheet with the inputs, because Excel demands that of a Data Table. */
export function liveInputsSheet(subject: Subject): Sheet {
  const subtitle = 'Change a yellow cell, and the whole workbook re-optimises. Time is in years throughout.';
  const sheet = new Sheet('Inputs', 'Inputs and what-if', subtitle, [
    25,
    ...Array<number>(POINTS).fill(13),
    3,
    ...INPUT_COLUMN_WIDTHS,
  ]);
  const block = writeInputs(sheet, LIVE_INPUTS, subject, true);
  sheet.paragraph('B4:L4', formula(definedName('recommendation')), 54, 'headline');
  sheet.highlights.push({ range: 'B4:L4', when: 'NOT(sscm_checks_pass)', style: 'bad' });
  sheet.rowHeights[3] = sheet.rowHeights[5] = sheet.rowHeights[6] = 5;
  sheet.dataTables = [writeOneWay(sheet, subject, block), writeTwoWay(sheet, subject, block)];
  sheet.paragraph(HOW_TO_RANGE, HOW_TO, 15, 'note');
  sheet.freeze = { rows: 5, columns: 0 };
  const whatIf = offset(ONE_WAY, -1, 0, LAST_WHAT_IF_ROW - parseRange(ONE_WAY).row + 1, POINTS + 1);
  sheet.print = { ...ONE_PAGE, areas: [withoutNotes(LIVE_INPUTS, block), whatIf] };
  return sheet;
}

export function frozenInputsSheet(subject: Subject): Sheet {
  const sheet = new Sheet(
    'Inputs',
    'Inputs',
    'A record of the inputs behind this plan. Changing them here changes nothing else.',
    INPUT_COLUMN_WIDTHS,
  );
  const block = writeInputs(sheet, 'B4', subject, false);
  sheet.print = { ...ONE_PAGE, areas: [withoutNotes('B1', block)] };
  sheet.freeze = { rows: 6, columns: 0 };
  return sheet;
}
