import { type DraftInputs, type InputDefinition, type InputName, INPUTS } from '../model/inputs';
import { type Model, MODELS } from '../model/models';
import type { ValidationRule } from './description';
import { inputFormat } from './number-formats';
import { offset, type Sheet } from './sheet';

/** The defined names by which the pane and the command find a model. A second model adds "_2", and so on. */
export const INPUTS_NAME = 'sscm_inputs';
export const MODEL_NAME = 'sscm_model';

/** Label, symbol, value, unit and note. */
export const INPUT_COLUMN_WIDTHS = [26, 8, 12, 27, 98];

export interface InputBlock {
  /** The labels, symbols, values and units, with their header row. */
  readonly range: string;
  readonly modelCell: string;
  readonly cells: Readonly<Record<InputName, string>>;
}

interface BlockOptions {
  readonly nameSuffix?: string;
  readonly editable?: boolean;
}

function ruleOf({ range }: InputDefinition): ValidationRule {
  const { min, max, whole, refusesZero } = range;
  if (min === -Infinity) return { kind: 'atLeast', min: -1e300 };
  if (max === Infinity) return { kind: refusesZero === 'always' ? 'above' : 'atLeast', min };
  return { kind: whole ? 'whole' : 'decimal', min: refusesZero === 'always' ? 1e-12 : min, max };
}

export function validateAsInput(sheet: Sheet, range: string, input: InputDefinition): void {
  sheet.validations.push({ range, rule: ruleOf(input), message: `${input.label} must be ${input.range.text}.` });
}

export function modelPicker(sheet: Sheet, at: string, model: Model): string {
  sheet.validations.push({ range: at, rule: { kind: 'list', options: MODELS }, message: 'Choose B1, B2, L1 or L2.' });
  return sheet.put(at, model, 'input');
}

function noteOf({ meaning, models }: InputDefinition): string {
  return models.length === MODELS.length ? meaning : `${meaning} (${models.join(', ')})`;
}

/** Writes the model's drop-down at `at`, and every input below it in its group. */
export function writeInputBlock(
  sheet: Sheet,
  at: string,
  model: Model,
  values: DraftInputs,
  { nameSuffix = '', editable = true }: BlockOptions = {},
): InputBlock {
  sheet.put(at, 'Inputs', 'section');
  if (editable) sheet.key(offset(at, 0, 2));
  sheet.write(offset(at, 1, 0), [['Model', null, null, null, null]], 'body');
  const modelCell = editable
    ? modelPicker(sheet, offset(at, 1, 2), model)
    : sheet.put(offset(at, 1, 2), model, 'right');
  sheet.put(
    offset(at, 1, 3),
    'B discounts backorders; L invests to lose fewer sales. In 1, failures grow in step with speed; in 2, faster.',
    'note',
    'indented',
  );

  const header = offset(at, 2, 0);
  const rows: (string | number | null)[][] = [['Input', 'Symbol', 'Value', 'Unit', 'Note']];
  const cells = {} as Record<InputName, string>;
  const groupRows: number[] = [];
  INPUTS.forEach((input, index) => {
    if (input.group !== INPUTS[index - 1]?.group) {
      groupRows.push(rows.length);
      rows.push([input.group, null, null, null, input.optional ? 'Optional: blank or 0 means off.' : null]);
    }
    cells[input.name] = offset(header, rows.length, 2);
    const value = values[input.name];
    rows.push([
      input.label,
      input.symbols[0] ?? null,
      (input.optional ? value || null : value) ?? null,
      input.unit,
      noteOf(input),
    ]);
  });
  sheet.write(header, rows);
  sheet.table(header, rows.length - 1, [undefined, undefined, 'General', undefined, undefined]);
  sheet.style(offset(header, 1, 3, rows.length - 1, 2), 'note');
  for (const row of groupRows) sheet.style(offset(header, row, 0, 1, 5), 'group');
  for (const input of INPUTS) {
    sheet.formats.push({
      range: cells[input.name],
      style: editable ? 'input' : 'right',
      numberFormat: inputFormat(input.name),
    });
    if (editable) validateAsInput(sheet, cells[input.name], input);
  }

  const range = offset(header, 0, 0, rows.length, 4);
  sheet.names.push({ name: INPUTS_NAME + nameSuffix, range }, { name: MODEL_NAME + nameSuffix, range: modelCell });
  return { range, modelCell, cells };
}
