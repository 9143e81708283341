// The pieces that every sheet of a planned list has.
import { INPUT } from '../../../model/inputs';
import { limitCellsOut } from '../../../reading/cell';
import { absolute, parseRange, qualified } from '../../address';
import type { Content } from '../../description';
import { inCurrency } from '../../money';
import { inputFormat } from '../../number-formats';
import { formula, offset, quoted, type Sheet } from '../../sheet';
import { IN_DOUBT, marksFormula, NO_PLAN } from '../doubts';
import type { Extract } from '../draft';
import type { Assumption } from '../review/questions';

/** A column of results: the output's name, and its number format. */
export type ResultColumn = readonly [output: string, format: string];

/** A figure below 100 keeps a decimal, since for a slow item it matters. */
export const UNITS = '[<100]0.0;#,##0';

/** A function returns at most 200,000 cells, and Excel on the web takes 5 MB, which long notes could fill. */
const CELLS_PER_CALL = 200_000;
const MOST_ROWS_BESIDE_NOTES = 2000;

/** Writes a header at `at`, and under it a live copy of the columns. Returns the range, with its header. */
export function writeCopy(sheet: Sheet, at: string, { from, headerRow, columns }: Extract): string {
  const rows = from.cells.length - headerRow - 1;
  const copies = columns.map(({ index }) => {
    const source = qualified({ sheet: from.at.sheet, range: offset(from.at.range, headerRow + 1, index, rows) });
    return formula(`IF(ISBLANK(${source}),"",${source})`);
  });
  sheet.write(at, [columns.map(({ heading }): Content => heading || null)], 'header');
  sheet.write(offset(at, 1, 0), [copies]);
  return offset(at, 0, 0, rows + 1, columns.length);
}

/** Returns the labels and values, with their header. A value stays marked as assumed until it is typed over. */
export function writeAssumptions(
  sheet: Sheet,
  at: string,
  assumptions: readonly Assumption[],
  width: number,
  currency: string,
): string {
  const rows = assumptions.map(({ label, value, own, suggested, words, unit, percent, forBlanks }, index) => {
    const cell = offset(at, index + 1, 1);
    const source =
      own || suggested === undefined ? `IF(${cell}="","Off","Yours")` : `IF(${cell}=${suggested},"Assumed","Yours")`;
    const note = `${words}${percent || !unit ? '' : ` (${inCurrency(unit, currency)})`}${forBlanks ? ' Only for blank cells.' : ''}`;
    return [label, value ?? null, formula(source), note];
  });
  sheet.write(at, [['Input', 'Value', 'Source', 'Meaning'], ...rows]);
  sheet.style(offset(at, 0, 0, 1, width), 'group');
  sheet.style(offset(at, 0, 1), 'right');
  sheet.style(offset(at, 1, 0, rows.length, width), 'body');
  sheet.style(offset(at, 0, 2, rows.length + 1), 'indented');
  sheet.style(offset(at, 1, 3, rows.length), 'note');
  assumptions.forEach(({ input, label }, index) => {
    const range = offset(at, index + 1, 1);
    sheet.formats.push({ range, style: 'input', numberFormat: inputFormat(input) });
    if (INPUT[input].range.min >= 0)
      sheet.validations.push({ range, rule: { kind: 'atLeast', min: 0 }, message: `${label} must be 0 or more.` });
  });
  return offset(at, 0, 0, rows.length + 1, 2);
}

/** Labels above large figures, each two columns wide but the first. Returns their range. */
export function writeTotals(
  sheet: Sheet,
  at: string,
  totals: readonly (readonly [label: Content, formula: string, format: string])[],
): string {
  totals.forEach(([label, figure, format], index) => {
    const column = Math.max(0, 2 * index - 1);
    sheet.put(offset(at, 0, column), label, 'note');
    sheet.format(sheet.write(offset(at, 1, column), [[formula(figure)]], 'figure'), format);
    if (index > 0) sheet.merges.push(offset(at, 0, column, 1, 2), offset(at, 1, column, 1, 2));
  });
  sheet.rowHeights[parseRange(at).row + 2] = 26;
  return offset(at, 0, 0, 2, 2 * totals.length - 1);
}

export interface ResultOptions {
  /** Without the header. */
  readonly rows: number;
  readonly columns: readonly ResultColumn[];
  /** The formula for some of the outputs. */
  readonly call: (outputs: string) => string;
  readonly nameHeading: string;
  readonly names: string;
  /** Further notes on the same rows, as a range. */
  readonly moreNotes?: string;
  readonly expectsSafetyStock: boolean;
}

/** A table with a row's name, its mark, its figures and its notes. */
export class Results {
  readonly range: string;
  readonly names: string;
  readonly marks: string;

  constructor(
    sheet: Sheet,
    private readonly at: string,
    private readonly options: ResultOptions,
  ) {
    const { rows, columns, call, moreNotes } = options;
    const width = columns.length + (moreNotes ? 4 : 3);
    this.range = offset(at, 0, 0, rows + 1, width);
    this.names = absolute(offset(at, 1, 0, rows));
    this.marks = absolute(offset(at, 1, 1, rows));
    limitCellsOut(rows + 1, 1);
    let column = 2;
    for (const outputs of this.calls()) {
      sheet.put(offset(at, 0, column), formula(call(`{${outputs.map(quoted).join(',')}}`)));
      column += outputs.length;
    }
    const notes = absolute(offset(at, 1, columns.length + 2, rows));
    const marks = marksFormula(
      this.column('total_cost'),
      moreNotes ? `${notes}&${moreNotes}` : notes,
      options.expectsSafetyStock,
    );
    sheet.write(at, [
      [options.nameHeading, 'In doubt'],
      [formula(options.names), formula(marks)],
    ]);
    if (moreNotes) sheet.write(offset(at, 0, width - 1), [['Notes on the sales'], [formula(moreNotes)]]);
    const texts = Array<undefined>(width - columns.length - 2).fill(undefined);
    sheet.table(at, rows, [undefined, undefined, ...columns.map(([, format]) => format), ...texts]);
    sheet.style(this.marks, 'alert');
    sheet.style(offset(at, 1, columns.length + 2, rows, texts.length), 'note');
    sheet.highlights.push({
      range: offset(at, 1, 0, rows, width),
      when: `$${offset(at, 1, 1)}<>""`,
      style: 'bad',
    });
    sheet.rowHeights[parseRange(at).row + 1] = 32;
  }

  column(output: string): string {
    const { columns, rows } = this.options;
    return absolute(offset(this.at, 1, 2 + columns.findIndex(([name]) => name === output), rows));
  }

  /** Rows with no plan are left out, and counted as in doubt. */
  sum(output: string): string {
    return `IF(${this.planned}=0,NA(),AGGREGATE(9,6,${this.column(output)}))`;
  }

  get planned(): string {
    return `COUNT(${this.column('total_cost')})`;
  }

  get inDoubt(): string {
    return `${this.marked(IN_DOUBT)}+${this.marked(NO_PLAN)}`;
  }

  /** A formula for the sentences on the rows in doubt, with the number of the first. */
  get doubtSentences(): string {
    const headerRow = parseRange(this.at).row + 1;
    const sentence = (mark: string, words: string): string =>
      `IF(${this.marked(mark)}>0," ${words}: "&${this.marked(mark)}&", the first in row "&(${headerRow}+MATCH("${mark}",${this.marks},0))&".","")`;
    return `${sentence(NO_PLAN, 'Left out, with no plan')}&${sentence(IN_DOUBT, 'To check')}`;
  }

  private marked(mark: string): string {
    return `COUNTIF(${this.marks},"${mark}")`;
  }

  private calls(): string[][] {
    const { rows, columns } = this.options;
    const figures = columns.map(([name]) => name);
    if (rows <= MOST_ROWS_BESIDE_NOTES) return [[...figures, 'notes']];
    const each = Math.floor(CELLS_PER_CALL / (rows + 1));
    const count = Math.ceil(figures.length / each);
    return [...Array.from({ length: count }, (_, call) => figures.slice(call * each, (call + 1) * each)), ['notes']];
  }
}
