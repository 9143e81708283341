import { absolute, type Area, cellAddress, parseRange, rangeAddress } from './address';
import type { Block, Chart, Content, Format, Formula, Highlight, SheetDescription, Validation } from './description';
import type { StyleName } from './styles';

const WIDEST_WORD = 60;

export function formula(text: string): Formula {
  return { formula: `=${text}` };
}

/** Text as a formula writes it. */
export function quoted(text: string): string {
  return `"${text.replace(/"/g, '""')}"`;
}

/** A range of the given size, `down` rows and `right` columns from a cell. */
export function offset(from: string, down: number, right: number, rows: number = 1, columns: number = 1): string {
  const { row, column } = parseRange(from);
  return rangeAddress({ row: row + down, column: column + right, rows, columns });
}

/** The column width at which the longest word of a bold, indented heading stays whole. */
function widthForWords(heading: string): number {
  const widthOf = (word: string): number =>
    [...word].reduce(
      (sum, letter) => sum + (/[fijlrt.,:()/]/.test(letter) ? 0.7 : /[a-ln-vx-z\d]/.test(letter) ? 1.15 : 1.7),
      0,
    );
  return Math.min(WIDEST_WORD, Math.ceil(1.5 + Math.max(...heading.split(/\s+/).map(widthOf))));
}

/** Collects a sheet description piece by piece. Column A is a margin on every sheet. */
export class Sheet implements SheetDescription {
  readonly columnWidths: number[];
  readonly rowHeights: Record<number, number> = {};
  readonly blocks: Block[] = [];
  readonly formats: Format[] = [];
  readonly merges: string[] = [];
  readonly names: { name: string; range: string; sheet?: string }[] = [];
  readonly validations: Validation[] = [];
  readonly heatMaps: string[] = [];
  readonly highlights: Highlight[] = [];
  readonly charts: Chart[] = [];
  fold: SheetDescription['fold'];
  freeze: SheetDescription['freeze'];
  dataTables: SheetDescription['dataTables'];
  print: SheetDescription['print'];
  private readonly headers: Area[] = [];

  /** `widths` start at column B. */
  constructor(
    readonly name: string,
    title: string,
    subtitle: string,
    widths: readonly number[],
  ) {
    this.columnWidths = [2, ...widths];
    this.rowHeights[1] = 32;
    this.put('B1', title, 'title');
    this.put('B2', subtitle, 'subtitle');
  }

  /** Returns the range written. */
  write(at: string, rows: readonly (readonly Content[])[], ...styles: StyleName[]): string {
    this.blocks.push({ at, rows });
    const range = offset(at, 0, 0, rows.length, Math.max(...rows.map((row) => row.length)));
    this.style(range, ...styles);
    for (const header of this.headers) this.widenFor(header, { at, rows });
    return range;
  }

  /** Returns the cell's absolute address. */
  put(at: string, content: Content, ...styles: StyleName[]): string {
    return absolute(this.write(at, [[content]], ...styles));
  }

  style(range: string, ...styles: StyleName[]): void {
    for (const style of styles) this.formats.push({ range, style });
    if (!styles.includes('header') || this.merges.includes(range)) return;
    const header = parseRange(range);
    this.headers.push(header);
    for (const block of this.blocks) this.widenFor(header, block);
  }

  format(range: string, numberFormat: string): void {
    this.formats.push({ range, numberFormat });
  }

  /** Wrapped text in merged cells, which never fit their height by themselves. */
  paragraph(range: string, content: Content, height: number, ...styles: StyleName[]): void {
    const { row, column } = parseRange(range);
    if (range.includes(':')) this.merges.push(range);
    this.rowHeights[row + 1] = height;
    this.put(cellAddress(row, column), content);
    this.style(range, 'wrap', 'left', ...styles);
  }

  /** Styles a table with a header row. A column with no number format holds text. */
  table(at: string, bodyRows: number, numberFormats: readonly (string | undefined)[]): void {
    this.style(offset(at, 0, 0, 1, numberFormats.length), 'header');
    this.style(offset(at, 1, 0, bodyRows, numberFormats.length), 'body');
    numberFormats.forEach((numberFormat, column) => {
      this.style(offset(at, 0, column, bodyRows + 1), numberFormat ? 'right' : column > 0 ? 'indented' : 'left');
      if (numberFormat) this.format(offset(at, 1, column, bodyRows), numberFormat);
    });
  }

  /** The key to the one fill colour that asks something of the reader. */
  key(at: string): void {
    this.put(at, 'Yellow', 'input', 'center');
    this.put(offset(at, 0, 1), 'Type in yellow cells; the rest follows.', 'note', 'indented');
  }

  /** Headers wrap, and would break inside a word that is wider than its column. */
  private widenFor(header: Area, { at, rows }: Block): void {
    const { row, column } = parseRange(at);
    rows[header.row - row]?.forEach((content, right) => {
      const [place, width] = [column + right, this.columnWidths[column + right]];
      if (typeof content === 'string' && width && place >= header.column && place < header.column + header.columns)
        this.columnWidths[place] = Math.max(width, widthForWords(content));
    });
  }
}

/** A number as a constant in a formula. Excel keeps 15 digits of one, so a formula must not count on more. */
export function constant(value: number): string {
  return String(Number(value.toPrecision(15))).toUpperCase();
}
