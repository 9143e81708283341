import { grid, sweep } from '../analysis/library';
import { failed, type PlanningError } from '../model/errors';
import { INPUT, type InputName, INPUTS, type Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import { OUTPUT } from '../model/outputs';
import { solve } from '../solver/solve';
import { axisValues } from '../sheets/builders/axis-values';
import { type Content, type DataTable, NOT_AVAILABLE } from '../sheets/description';
import { INPUT_COLUMN_WIDTHS, type InputBlock, writeInputBlock } from '../sheets/input-block';
import { MONEY, outputFormat, withUnit } from '../sheets/number-formats';
import { formula, offset, Sheet } from '../sheets/sheet';
import { definedName } from './notation';

const ONE_WAY = 'B8';
const TWO_WAY = 'B18';
const POINTS = 5;
const ONE_WAY_INPUT: InputName = 'demand';
/** LibreOffice recalculates only the first two columns of a one-way table, and would leave a third as saved. */
const ONE_WAY_OUTPUTS = ['total_cost', 'order_quantity'] as const;
const DOWN: InputName = 'emission_price';
const ACROSS: InputName = 'ordering_cost';

const HOW_TO =
  'To build your own, lay out values and a formula such as =sscm_total_cost on this sheet, select them, and choose Data > What-If Analysis > Data Table. ' +
  'Goal Seek, in the same menu, works too: set a cell that holds such a formula by changing one yellow input. ' +
  'A table shows #N/A where a check fails.';

/** A point at which a check fails must not pass for an optimum. */
function checked(output: string): Content {
  return formula(`IF(sscm_checks_pass,${definedName(output)},NA())`);
}

function cached(value: number | PlanningError): Content {
  return failed(value) ? NOT_AVAILABLE : value;
}

function writeOneWay(sheet: Sheet, inputs: Inputs, model: Model, { cells }: InputBlock): DataTable {
  const values = axisValues(inputs, solve(inputs, model), ONE_WAY_INPUT, POINTS, 0.2);
  const plans = sweep(inputs, model, { name: ONE_WAY_INPUT, values });
  sheet.put(offset(ONE_WAY, -1, 0), 'What if demand changes?', 'section');
  sheet.write(ONE_WAY, [
    [withUnit(INPUT[ONE_WAY_INPUT]), ...ONE_WAY_OUTPUTS.map((output) => OUTPUT[output].label)],
    ['As on this sheet', ...ONE_WAY_OUTPUTS.map(checked)],
    ...plans.map((plan, row) => [
      values[row]!,
      ...ONE_WAY_OUTPUTS.map((output) => cached(failed(plan) ? plan : plan[output])),
    ]),
  ]);
  sheet.table(ONE_WAY, values.length + 1, ['General', ...ONE_WAY_OUTPUTS.map(outputFormat)]);
  sheet.style(offset(ONE_WAY, 1, 0, 1, ONE_WAY_OUTPUTS.length + 1), 'total');
  sheet.style(offset(ONE_WAY, 2, 0, values.length), 'input');
  return { body: offset(ONE_WAY, 2, 1, values.length, ONE_WAY_OUTPUTS.length), columnInput: cells[ONE_WAY_INPUT] };
}

function writeTwoWay(sheet: Sheet, inputs: Inputs, model: Model, { cells }: InputBlock): DataTable {
  const plan = solve(inputs, model);
  const down = axisValues(inputs, plan, DOWN, POINTS, 0.8);
  const across = axisValues(inputs, plan, ACROSS, POINTS, 0.4);
  const costs = grid(inputs, model, { name: DOWN, values: down }, { name: ACROSS, values: across });
  const corner = offset(TWO_WAY, 1, 0);
  const body = offset(corner, 1, 1, down.length, across.length);
  sheet.put(offset(TWO_WAY, -2, 0), 'What if carbon and ordering costs change?', 'section');
  sheet.put(
    offset(TWO_WAY, -1, 0),
    'Total cost ($/year). The corner holds the cost for the inputs on this sheet.',
    'note',
  );
  sheet.put(TWO_WAY, withUnit(INPUT[DOWN]), 'header', 'right');
  sheet.paragraph(
    offset(TWO_WAY, 0, 1, 1, Math.max(2, across.length)),
    withUnit(INPUT[ACROSS]),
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
  sheet.heatMaps.push(body);
  return { body, columnInput: cells[DOWN], rowInput: cells[ACROSS] };
}

function nameInputs(sheet: Sheet, { cells }: InputBlock): void {
  sheet.names.push(...INPUTS.map(({ name }) => ({ name: definedName(name), range: cells[name] })));
}

/** The what-if tables share the sheet with the inputs, because Excel demands that of a Data Table. */
export function liveInputsSheet(inputs: Inputs, model: Model): Sheet {
  const subtitle = 'Change a yellow cell, and the whole workbook re-optimises. Time is in years throughout.';
  const sheet = new Sheet('Inputs', 'Inputs and what-if', subtitle, [
    25,
    ...Array<number>(POINTS).fill(13),
    3,
    ...INPUT_COLUMN_WIDTHS,
  ]);
  const block = writeInputBlock(sheet, 'I7', model, inputs);
  nameInputs(sheet, block);
  sheet.paragraph('B4:L4', formula(definedName('recommendation')), 40, 'headline');
  sheet.highlights.push({ range: 'B4:L4', when: 'NOT(sscm_checks_pass)', style: 'bad' });
  sheet.rowHeights[3] = sheet.rowHeights[5] = sheet.rowHeights[6] = 5;
  sheet.dataTables = [writeOneWay(sheet, inputs, model, block), writeTwoWay(sheet, inputs, model, block)];
  const howTo = offset(TWO_WAY, POINTS + 3, 0, 5, POINTS + 1);
  sheet.paragraph(howTo, HOW_TO, 15, 'note');
  sheet.freeze = { rows: 5, columns: 0 };
  return sheet;
}

export function frozenInputsSheet(inputs: Inputs, model: Model): Sheet {
  const sheet = new Sheet(
    'Inputs',
    'Inputs',
    'A record of the inputs behind this plan. Changing them here changes nothing else.',
    INPUT_COLUMN_WIDTHS,
  );
  nameInputs(sheet, writeInputBlock(sheet, 'B4', model, inputs, { editable: false }));
  sheet.freeze = { rows: 6, columns: 0 };
  return sheet;
}
