// The table of a planned list: a row's name, its mark, its figures, and why it is in doubt.
import { limitCellsOut, MAX_CELLS_OUT } from '../../../import/cell';
import { doubt } from '../../../model/issues';
import { absolute, parseRange } from '../../sheets/address';
import { formula, offset, quoted, type Sheet } from '../../sheets/sheet';
import { sentenceOf } from '../../wording';

const NO_PLAN = 'No plan';
const IN_DOUBT = 'Check';
const NO_STOCK = 'No stock';
export const TEXT_WIDTH = 70;
export const NO_DEVIATION = sentenceOf(doubt('no-safety-stock', false, true));

/** A column of results: the output's name, and its number format. */
export type ResultColumn = readonly [output: string, format: string];

/** Excel on the web takes 5 MB from a function, which long doubts could fill. */
const MOST_ROWS_BESIDE_DOUBTS = 2000;

export interface ResultOptions {
  /** Without the header. */
  readonly rows: number;
  readonly columns: readonly ResultColumn[];
  /** The formula for some of the outputs. */
  readonly call: (outputs: string) => string;
  readonly nameHeading: string;
  readonly names: string;
  /** The doubts about each row's sales, under an empty cell, where the call does not see them. */
  readonly salesDoubts?: string;
  /** A doubt that is true of the whole table, and so is left out of each row. */
  readonly commonDoubt?: string;
  /** The column of each row's stock. With none in stock, a row's fill rate does not hold yet. */
  readonly stock?: string;
}

const arrayOf = (outputs: readonly string[]): string => `{${outputs.map(quoted).join(',')}}`;

/** The table's formulas from left to right, each with the number of columns that it fills. */
function formulasFor({ rows, columns, call, salesDoubts, commonDoubt }: ResultOptions): [string, number][] {
  const figures = columns.map(([name]) => name);
  if (rows <= MOST_ROWS_BESIDE_DOUBTS && !salesDoubts && !commonDoubt)
    return [[call(arrayOf([...figures, 'doubts'])), figures.length + 1]];
  const each = Math.floor(MAX_CELLS_OUT / (rows + 1));
  const parts = Array.from({ length: Math.ceil(figures.length / each) }, (_, part) =>
    figures.slice(part * each, (part + 1) * each),
  );
  const all = call(arrayOf(['doubts']));
  const own = commonDoubt ? `SUBSTITUTE(${all},${quoted(commonDoubt)},"")` : all;
  const doubts = salesDoubts ? `TRIM(${salesDoubts}&" "&${own})` : commonDoubt ? `TRIM(${own})` : own;
  return [...parts.map((part): [string, number] => [call(arrayOf(part)), part.length]), [doubts, 1]];
}

export class ResultTable {
  readonly range: string;
  readonly names: string;
  readonly marks: string;

  constructor(
    sheet: Sheet,
    private readonly at: string,
    private readonly options: ResultOptions,
  ) {
    const { rows, columns, stock } = options;
    const width = columns.length + 3;
    const body = (column: number): string => absolute(offset(at, 1, column, rows));
    this.range = offset(at, 0, 0, rows + 1, width);
    this.names = body(0);
    this.marks = body(1);
    limitCellsOut(rows + 1, 1);
    let column = 2;
    for (const [text, filled] of formulasFor(options)) {
      sheet.put(offset(at, 0, column), formula(text));
      column += filled;
    }
    const doubts = body(width - 1);
    const doubted = `IF(${doubts}<>"","${IN_DOUBT}","")`;
    const isOut = stock && `ISNUMBER(${stock})*(${stock}<=0)*(${this.column('order_now')}>0)`;
    const marks = `IF(ISERROR(${this.column('total_cost')}),"${NO_PLAN}",${isOut ? `IF(${isOut},"${NO_STOCK}",${doubted})` : doubted})`;
    sheet.write(at, [
      [options.nameHeading, 'In doubt'],
      [formula(options.names), formula(marks)],
    ]);
    sheet.table(at, rows, [undefined, undefined, ...columns.map(([, format]) => format), undefined]);
    sheet.style(this.marks, 'alert');
    sheet.style(doubts, 'note');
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

  /** A formula for the sentences on the rows in doubt, with the number of the first. */
  get doubtSentences(): string {
    const headerRow = parseRange(this.at).row + 1;
    const sentence = (mark: string, words: string): string =>
      `IF(${this.marked(mark)}>0," ${words}: "&${this.marked(mark)}&", the first in row "&(${headerRow}+MATCH("${mark}",${this.marks},0))&".","")`;
    const out = this.options.stock ? [sentence(NO_STOCK, 'Out of stock, and short until a delivery')] : [];
    return [sentence(NO_PLAN, 'Left out, with no plan'), ...out, sentence(IN_DOUBT, 'To check')].join('&');
  }

  private marked(mark: string): string {
    return `COUNTIF(${this.marks},"${mark}")`;
  }
}
