// The table of a planned list: a row's name, its mark, its figures, why it is in doubt, and its notes.
import { limitCellsOut, MAX_CELLS_OUT } from '../../../import/cell';
import { doubt } from '../../../model/issues';
import { absolute, parseRange } from '../../sheets/address';
import { formula, offset, quoted, type Sheet } from '../../sheets/sheet';
import { sentenceOf } from '../../wording';

export const NO_PLAN = 'No plan';
export const IN_DOUBT = 'Check';
export const TEXT_WIDTH = 70;
export const NO_DEVIATION = sentenceOf(doubt('no-safety-stock', false, true));

/** A column of results: the output's name, and its number format. */
export type ResultColumn = readonly [output: string, format: string];

/** Excel on the web takes 5 MB from a function, which long notes could fill. */
const MOST_ROWS_BESIDE_NOTES = 2000;

export interface ResultOptions {
  /** Without the header. */
  readonly rows: number;
  readonly columns: readonly ResultColumn[];
  /** The formula for some of the outputs. */
  readonly call: (outputs: string) => string;
  readonly nameHeading: string;
  readonly names: string;
  /** A formula for the doubts about each row's sales, where the call does not see them. */
  readonly salesDoubts?: string;
  /** A doubt that is true of the whole table, and so marks no row. */
  readonly commonDoubt?: string;
}

/** The outputs of each formula, from left to right. An empty one stands for the doubts about the sales. */
function callsFor({ rows, columns, salesDoubts }: ResultOptions): string[][] {
  const figures = columns.map(([name]) => name);
  const isLong = rows > MOST_ROWS_BESIDE_NOTES;
  if (!isLong && !salesDoubts) return [[...figures, 'doubts', 'notes']];
  const each = Math.floor(MAX_CELLS_OUT / (rows + 1));
  const count = Math.ceil(figures.length / each);
  return [
    ...Array.from({ length: count }, (_, call) => figures.slice(call * each, (call + 1) * each)),
    ...(salesDoubts ? [[]] : []),
    ...(isLong ? [['doubts'], ['notes']] : [['doubts', 'notes']]),
  ];
}

export class Results {
  readonly range: string;
  readonly names: string;
  readonly marks: string;

  constructor(
    sheet: Sheet,
    private readonly at: string,
    private readonly options: ResultOptions,
  ) {
    const { rows, columns, call, salesDoubts, commonDoubt } = options;
    const firstText = columns.length + 2;
    const texts = Array<undefined>(salesDoubts ? 3 : 2).fill(undefined);
    const width = firstText + texts.length;
    const body = (column: number): string => absolute(offset(at, 1, column, rows));
    this.range = offset(at, 0, 0, rows + 1, width);
    this.names = body(0);
    this.marks = body(1);
    limitCellsOut(rows + 1, 1);
    let column = 2;
    for (const outputs of callsFor(options)) {
      if (outputs.length === 0) sheet.write(offset(at, 0, column), [['Doubts about sales'], [formula(salesDoubts!)]]);
      else sheet.put(offset(at, 0, column), formula(call(`{${outputs.map(quoted).join(',')}}`)));
      column += outputs.length || 1;
    }
    const doubts = body(width - 2);
    const isInDoubt = `(${doubts}<>"")${commonDoubt ? `*(${doubts}<>${quoted(commonDoubt)})` : ''}${salesDoubts ? `+(${body(firstText)}<>"")` : ''}`;
    const marks = `IF(ISERROR(${this.column('total_cost')}),"${NO_PLAN}",IF(${isInDoubt},"${IN_DOUBT}",""))`;
    sheet.write(at, [
      [options.nameHeading, 'In doubt'],
      [formula(options.names), formula(marks)],
    ]);
    sheet.table(at, rows, [undefined, undefined, ...columns.map(([, format]) => format), ...texts]);
    sheet.style(this.marks, 'alert');
    sheet.style(offset(at, 1, firstText, rows, texts.length), 'note');
    const mark = offset(at, 1, 1);
    sheet.highlights.push({ range: offset(at, 1, 0, rows, width), when: `$${mark}<>""`, marks: mark, style: 'bad' });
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
}
