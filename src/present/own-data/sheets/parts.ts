// The pieces that every sheet of a planned list has.
import { INPUT } from '../../../model/inputs';
import { parseRange, qualified } from '../../sheets/address';
import type { Content } from '../../sheets/description';
import { validateAsInput } from '../../sheets/input-block';
import { inCurrency } from '../../sheets/money';
import { inputFormat } from '../../sheets/number-formats';
import { constant, formula, offset, quoted, type Sheet } from '../../sheets/sheet';
import type { Extract } from '../draft';
import type { Assumption } from '../review/questions';

/** A figure below 100 keeps a decimal, since for a slow item it matters. */
export const UNITS = '[<100]0.0;#,##0';

/** It stands to the right of a value that is still our suggestion. */
export const ASSUMED = 'Assumed';

export const ASSUMPTION_WIDTHS = [26, 11, 11, 80];

/** Shows a column as the planner's own does, such as 00123. Under the format of text, a formula would not calculate. */
export function formatLike(sheet: Sheet, range: string, { formats }: Extract, column: number): void {
  const format = formats?.[column];
  if (format && format !== 'General' && format !== '@') sheet.format(range, format);
}

/** Writes a header at `at`, and under it a live copy of the columns. Returns the range, with its header. */
export function writeCopy(sheet: Sheet, at: string, extract: Extract): string {
  const { from, headerRow, columns } = extract;
  const rows = from.cells.length - headerRow - 1;
  const copies = columns.map(({ index }) => {
    const source = qualified({ sheet: from.at.sheet, range: offset(from.at.range, headerRow + 1, index, rows) });
    return formula(`IF(ISBLANK(${source}),"",${source})`);
  });
  sheet.write(at, [columns.map(({ heading }): Content => heading || null)], 'header');
  sheet.write(offset(at, 1, 0), [copies]);
  columns.forEach(({ index }, place) => formatLike(sheet, offset(at, 1, place, rows), extract, index));
  return offset(at, 0, 0, rows + 1, columns.length);
}

/** A constant keeps 15 digits, where the cell may hold more. */
function isStill(cell: string, value: string | number): string {
  if (typeof value === 'string') return `${cell}=${quoted(value)}`;
  const kept = constant(value);
  return Number(kept) === value ? `${cell}=${kept}` : `IFERROR(ABS(${cell}/${kept}-1)<1E-13,FALSE)`;
}

/** Returns the labels and values, with their header. A value stays marked as assumed until it is typed over. */
export function writeAssumptions(
  sheet: Sheet,
  at: string,
  assumptions: readonly Assumption[],
  currency: string,
): string {
  const rows = assumptions.map(({ label, value, own, suggested, words, unit, percent, forBlanks }, index) => {
    const cell = offset(at, index + 1, 1);
    const source =
      own || suggested === undefined
        ? `IF(${cell}="","Off","Yours")`
        : `IF(${isStill(cell, suggested)},"${ASSUMED}","Yours")`;
    const note = `${words}${percent || !unit ? '' : ` (${inCurrency(unit, currency)})`}${forBlanks ? ' Only for blank cells.' : ''}`;
    return [label, value ?? null, formula(source), note];
  });
  sheet.write(at, [['Input', 'Value', 'Source', 'Meaning'], ...rows]);
  sheet.style(offset(at, 0, 0, 1, ASSUMPTION_WIDTHS.length), 'group');
  sheet.style(offset(at, 0, 1), 'right');
  sheet.style(offset(at, 1, 0, rows.length, ASSUMPTION_WIDTHS.length), 'body');
  sheet.style(offset(at, 0, 2, rows.length + 1), 'indented');
  sheet.style(offset(at, 1, 3, rows.length), 'note');
  assumptions.forEach(({ input, label }, index) => {
    const range = offset(at, index + 1, 1);
    sheet.formats.push({ range, style: 'input', numberFormat: inputFormat(input) });
    if (INPUT[input].choices) validateAsInput(sheet, range, INPUT[input]);
    else if (INPUT[input].range.min >= 0)
      sheet.validations.push({ range, rule: { kind: 'atLeast', min: 0 }, message: `${label} must be 0 or more.` });
  });
  return offset(at, 0, 0, rows.length + 1, 2);
}

export type Total = readonly [label: Content, formula: string, format: string];

/** Labels above large figures, each two columns wide but the first. An absent one keeps its place. Returns their range. */
export function writeTotals(sheet: Sheet, at: string, totals: readonly (Total | undefined)[]): string {
  totals.forEach((total, index) => {
    if (!total) return;
    const [label, figure, format] = total;
    const column = Math.max(0, 2 * index - 1);
    sheet.put(offset(at, 0, column), label, 'note');
    sheet.format(sheet.write(offset(at, 1, column), [[formula(figure)]], 'figure'), format);
    if (index > 0) sheet.merges.push(offset(at, 0, column, 1, 2), offset(at, 1, column, 1, 2));
  });
  sheet.rowHeights[parseRange(at).row + 2] = 26;
  return offset(at, 0, 0, 2, 2 * totals.length - 1);
}
