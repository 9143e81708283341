import type { StyleName } from './styles';

/** A formula in English notation, with its leading "=". */
export interface Formula {
  readonly formula: string;
}

/** A figure that does not exist. Charts leave a gap for it. */
export const NOT_AVAILABLE: Formula = { formula: '=NA()' };

/** A string is always text, however it begins. Null leaves the cell empty. */
export type Content = string | number | boolean | Formula | null;

/** Rows of cells, from the top-left address `at`. Rows may differ in length. */
export interface Block {
  readonly at: string;
  readonly rows: readonly (readonly Content[])[];
}

/** Where formats overlap, each property of the later one wins. */
export interface Format {
  readonly range: string;
  readonly style?: StyleName;
  readonly numberFormat?: string;
}

export type ValidationRule =
  | { readonly kind: 'list'; readonly options: readonly string[] }
  | { readonly kind: 'decimal' | 'whole'; readonly min: number; readonly max: number }
  | { readonly kind: 'above' | 'atLeast'; readonly min: number };

export interface Validation {
  readonly range: string;
  readonly rule: ValidationRule;
  /** Shown when an entry is refused; at most 255 characters. */
  readonly message: string;
}

/** A style that applies where a native formula, written for the range's first cell, is true. */
export interface Highlight {
  readonly range: string;
  readonly when: string;
  /** Set where `when` only asks whether a row's cell in this column holds anything, which needs no calculation. */
  readonly marks?: string;
  readonly style: StyleName;
}

/** Ranges are on the chart's own sheet. Only in a file may they name another. */
export interface Series {
  readonly name: string;
  /** Categories, or the x values of a scatter chart. */
  readonly x: string;
  readonly y: string;
}

export interface Chart {
  /** A scatter chart joins its points by straight lines. A tornado is a bar chart whose series overlap. */
  readonly kind: 'scatter' | 'column' | 'bar' | 'tornado';
  readonly title: string;
  /** The title of the axis that carries `Series.x`, whichever way it runs. */
  readonly xTitle: string;
  readonly yTitle: string;
  readonly xFormat?: string;
  readonly yFormat?: string;
  /** Set where no value is negative. Left to itself, Excel cuts off the feet of bars that are alike. */
  readonly fromZero?: boolean;
  readonly series: readonly Series[];
  /** The cells that the chart covers. */
  readonly over: string;
}

/** One of Excel's what-if Data Tables. Its axes, its formulas and its results so far are ordinary content. */
export interface DataTable {
  /** The results, without the row above them and the column to their left. */
  readonly body: string;
  /** The cell that takes each value of the left column. */
  readonly columnInput: string;
  /** The cell that takes each value of the top row, in a two-way table. */
  readonly rowInput?: string;
}

/** How a sheet of a file prints. It is one page wide, and in landscape unless stated. */
export interface Printing {
  readonly orientation?: 'portrait' | 'landscape';
  /** The most pages that an area may take. It shrinks to fit. */
  readonly pages?: number;
  /** What prints, each from a new page. All of it, unless stated. */
  readonly areas?: readonly string[];
  /** The number of a row that every later page repeats. */
  readonly headerRow?: number;
  /** Set for a sheet that is sent out by itself, since pages are numbered through the whole file. */
  readonly unnumbered?: boolean;
  /** The numbers of the rows that start a page. */
  readonly breaks?: readonly number[];
}

export const ONE_PAGE: Printing = { orientation: 'portrait', pages: 1 };

/** A sheet as plain data, which any host can draw. Addresses are in A1 notation, without a sheet name. */
export interface SheetDescription {
  readonly name: string;
  /** In characters, from column A. */
  readonly columnWidths: readonly number[];
  /** In points, by row number. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  /** The numbers of the first and last of some rows that are folded away, for the reader to open. */
  readonly fold?: { readonly from: number; readonly to: number };
  readonly blocks: readonly Block[];
  readonly formats: readonly Format[];
  readonly merges?: readonly string[];
  /** Workbook-wide defined names. Only in an open workbook may one stand for a range on another sheet. */
  readonly names?: readonly { readonly name: string; readonly range: string; readonly sheet?: string }[];
  readonly validations?: readonly Validation[];
  /** Ranges shaded from their lowest number to their highest. */
  readonly heatMaps?: readonly string[];
  readonly highlights?: readonly Highlight[];
  readonly charts?: readonly Chart[];
  readonly freeze?: { readonly rows: number; readonly columns: number };
  /** A table with its header row, for the user to sort and filter. */
  readonly filtered?: string;
  /** Only the playground shows them, on the sheets of a file that it opened. */
  readonly gridlines?: boolean;
  /** Only a file can hold these; Office.js has no way to make one. */
  readonly dataTables?: readonly DataTable[];
  readonly print?: Printing;
}

/** New contents for part of a sheet that exists. "" empties a cell, and null leaves it as it is. */
export interface SheetChange extends Pick<
  SheetDescription,
  'name' | 'blocks' | 'formats' | 'validations' | 'filtered'
> {
  /** Of the columns that are new, by their places from 0. */
  readonly widths?: Readonly<Record<number, number>>;
  /** A range that loses its contents and its formats. */
  readonly erased?: string;
}

export type Rules = Pick<SheetDescription, 'fold' | 'filtered' | 'validations' | 'heatMaps' | 'highlights'>;
