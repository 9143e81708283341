import type { AnyInputDefinition, AnyInputName, DraftInputs } from '../../model/inputs';
import { type AnyModel, MODELS } from '../../model/models';
import { listOf } from '../../model/text';
import { parseRange } from './address';
import type { Content, ValidationRule } from './description';
import { type InputGroup, inputGroups, isInUse, noteOf } from './input-groups';
import { type Currency, currencyLabel } from './money';
import { inputFormat } from './number-formats';
import { offset, type Sheet } from './sheet';
import { inDays, isDuration, TIME_UNITS } from './time';

/** The defined names by which the pane and the command find a model. A second model adds "_2", and so on. */
export const INPUTS_NAME = 'sscm_inputs';
export const MODEL_NAME = 'sscm_model';
export const CURRENCY_NAME = 'sscm_currency';

/** Label, symbol, value, unit and note. */
export const INPUT_COLUMN_WIDTHS = [26, 8, 12, 30, 98];
/** The same where notes and units wrap, to fit a small screen. */
export const WRAPPED_COLUMN_WIDTHS = [23, 9, 10, 13, 39];

const CHARACTERS_PER_LINE = 50;
const LINE_HEIGHT = 12;

export interface InputBlock {
  /** The labels, symbols, values and units, with their header row. */
  readonly range: string;
  /** The first part of that range, with the groups that are in use. */
  readonly inUse: string;
  readonly modelCell: string;
  readonly cells: Readonly<Record<AnyInputName, string>>;
}

interface BlockOptions extends Currency {
  readonly nameSuffix?: string;
  readonly editable?: boolean;
  /** The number of the last row that has something beside the inputs, and so cannot be folded. */
  readonly lastRowBeside?: number;
  /** Rows to leave free between the heading and the model. */
  readonly spareRows?: number;
  /** For columns of WRAPPED_COLUMN_WIDTHS. */
  readonly wrapped?: boolean;
  /** Shows durations in days, with a drop-down of units. Only for SSCM formulas, which read the unit. */
  readonly days?: boolean;
}

function ruleOf({ range, choices }: AnyInputDefinition, model: AnyModel): ValidationRule {
  if (choices) return { kind: 'list', options: choices };
  const { min, max, whole } = range;
  const refusesZero = range.refusesZero === 'always' && model !== 'R';
  if (min === -Infinity) return { kind: 'atLeast', min: -1e300 };
  if (max === Infinity) return { kind: refusesZero ? 'above' : 'atLeast', min };
  // A limit that is written with Excel's fifteen digits must stay below 1.
  return { kind: whole ? 'whole' : 'decimal', min: refusesZero ? 1e-12 : min, max: max < 1 ? 1 - 1e-12 : max };
}

export function validateAsInput(sheet: Sheet, range: string, input: AnyInputDefinition, model: AnyModel = 'B1'): void {
  const allowed = input.choices ? listOf(input.choices, 'or') : input.range.text;
  sheet.validations.push({ range, rule: ruleOf(input, model), message: `${input.label} must be ${allowed}.` });
}

function picker(sheet: Sheet, at: string, options: readonly string[]): void {
  sheet.validations.push({ range: at, rule: { kind: 'list', options }, message: `Choose ${listOf(options, 'or')}.` });
}

/** R has no drop-down, since its sheets have other rows than those of the paper's four models. */
export function modelPicker(sheet: Sheet, at: string, model: AnyModel): string {
  if (model === 'R') return sheet.put(at, model, 'right');
  picker(sheet, at, MODELS);
  return sheet.put(at, model, 'input');
}

function writeModel(sheet: Sheet, at: string, model: AnyModel, { editable = true, wrapped }: BlockOptions): string {
  const note =
    model === 'R'
      ? 'An item that you buy, with no manufacturer. The formulas read this letter.'
      : 'B discounts backorders; L invests to lose fewer sales. In 1, failures grow in step with speed; in 2, faster.';
  sheet.write(at, [['Model', null, null, null, null]], 'body');
  if (wrapped) sheet.paragraph(offset(at, 0, 3, 1, 2), note, heightFor(''), 'note', 'indented');
  else sheet.put(offset(at, 0, 4), note, 'note', 'indented');
  return editable ? modelPicker(sheet, offset(at, 0, 2), model) : sheet.put(offset(at, 0, 2), model, 'right');
}

/** At least two lines, so that most rows are alike. */
function heightFor(note: string): number {
  return 2 + LINE_HEIGHT * Math.max(2, Math.ceil(note.length / CHARACTERS_PER_LINE));
}

function rowOf(input: AnyInputDefinition, model: AnyModel, values: DraftInputs, options: BlockOptions): Content[] {
  const { name, label, symbols, unit, optional } = input;
  const value = values[name];
  const days = options.days && isDuration(input);
  // No stock on hand is a figure, where for other optional inputs 0 is "off".
  const isOff = value === undefined || (optional && !value && name !== 'on_hand');
  return [
    label,
    model === 'R' ? null : (symbols[0] ?? null),
    isOff ? null : days ? inDays(Number(value), values) : value,
    days ? 'days' : currencyLabel(unit, options) || null,
    days ? noteOf(input, model).replace(/ One week is .*/, '') : noteOf(input, model),
  ];
}

/** Folds the rows, and says so under them, where Excel puts the button. */
function foldAway(sheet: Sheet, first: string, rows: number): void {
  const from = parseRange(first).row + 1;
  sheet.fold = { from, to: from + rows - 1 };
  const hint = 'More optional inputs are folded above this row. Open them with the + or the arrows at the far left.';
  sheet.write(offset(first, rows, 0), [[hint, null, null, null, null]], 'optionalGroup');
}

/** Writes the model's drop-down at `at`, and the inputs below it in their groups. Those not in use are folded away. */
export function writeInputBlock(
  sheet: Sheet,
  at: string,
  model: AnyModel,
  values: DraftInputs,
  options: BlockOptions = {},
): InputBlock {
  const { nameSuffix = '', editable = true, lastRowBeside = 0, wrapped, days, spareRows = 0 } = options;
  sheet.put(at, 'Inputs', 'section');
  if (editable) sheet.key(offset(at, 0, 2));
  const modelCell = writeModel(sheet, offset(at, 1 + spareRows, 0), model, options);

  const header = offset(at, 2 + spareRows, 0);
  const linesOf = (inUse: boolean): (InputGroup | AnyInputDefinition)[] =>
    inputGroups(model).flatMap((group) => (isInUse(group, values) === inUse ? [group, ...group.inputs] : []));
  const used = linesOf(true);
  const lines = [...used, ...linesOf(false)];
  const rows = lines.map((line) => {
    if (!('title' in line)) return rowOf(line, model, values, options);
    return [line.title, null, null, null, line.optional ? 'Optional: blank or 0 means off.' : null];
  });
  sheet.write(header, [['Input', model === 'R' ? null : 'Symbol', 'Value', 'Unit', 'Note'], ...rows]);
  sheet.table(header, rows.length, [undefined, undefined, 'General', undefined, undefined]);
  sheet.style(offset(header, 1, 3, rows.length, 2), wrapped ? 'fine' : 'note');

  const cells = {} as Record<AnyInputName, string>;
  lines.forEach((line, index) => {
    const cell = offset(header, index + 1, 2);
    if (wrapped) sheet.rowHeights[parseRange(cell).row + 1] = heightFor('title' in line ? '' : noteOf(line, model));
    if ('title' in line) return sheet.style(offset(cell, 0, -2, 1, 5), line.optional ? 'optionalGroup' : 'group');
    cells[line.name] = cell;
    sheet.formats.push({ range: cell, style: editable ? 'input' : 'right', numberFormat: inputFormat(line.name) });
    if (!editable) return;
    validateAsInput(sheet, cell, line, model);
    if (days && isDuration(line)) {
      picker(sheet, offset(cell, 0, 1), TIME_UNITS);
      sheet.style(offset(cell, 0, 1), 'input', 'indented');
    }
  });

  const firstFree = Math.max(used.length, lastRowBeside - parseRange(header).row - 1);
  const folded = lines.findIndex((line, index) => index >= firstFree && 'title' in line);
  if (folded >= 0) foldAway(sheet, offset(header, folded + 1, 0), lines.length - folded);

  const range = offset(header, 0, 0, rows.length + 1, 4);
  sheet.names.push({ name: INPUTS_NAME + nameSuffix, range }, { name: MODEL_NAME + nameSuffix, range: modelCell });
  return { range, inUse: offset(header, 0, 0, used.length + 1, 4), modelCell, cells };
}
