// A formula's range does not grow when rows are added under it, so a live sheet watches for them.
import { absolute, parseRange, qualified, type Reference } from '../../sheets/address';
import { offset, quoted, type Sheet } from '../../sheets/sheet';

export interface Watched {
  readonly at: Reference;
  /** Set where a new period or item comes as a column. */
  readonly widens?: boolean;
}

export const OUTGROWN =
  'INCOMPLETE: your table has gained or lost rows or columns since this plan was made. Plan from your data again.';

/** What the cell that watches holds once a table has grown. */
export const GROWN = 'Yes';

/** As when a table is picked, one empty row does not end it. */
const ROWS_BELOW = 2;

/** The table with the cells into which it would grow. */
export function withMargin({ at, widens }: Watched): Reference {
  const { rows, columns } = parseRange(at.range);
  return { ...at, range: offset(at.range, 0, 0, rows + ROWS_BELOW, columns + (widens ? 1 : 0)) };
}

/** A condition that is true once a table has another size, or there is something just past its end. */
export function outgrownFormula(tables: readonly Watched[]): string {
  const tests = tables.flatMap((table) => {
    const [{ rows, columns }, range] = [parseRange(table.at.range), qualified(table.at)];
    return [
      `ROWS(${range})<>${rows}`,
      ...(table.widens ? [`COLUMNS(${range})<>${columns}`] : []),
      // The margin includes the table, so that a row which is inserted between the two is counted.
      `COUNTA(${qualified(withMargin(table))})>COUNTA(${range})`,
    ];
  });
  return `OR(${[...new Set(tests)].join(',')})`;
}

/** Writes a sheet's finding, which turns red and gives way to a warning once the cell `grown` says so. */
export function writeHeadline(sheet: Sheet, range: string, finding: string, grown: string | undefined): void {
  const text = grown ? `IF(${grown}="${GROWN}",${quoted(OUTGROWN)},${finding})` : finding;
  sheet.paragraph(range, { formula: `=${text}` }, 40, 'headline');
  const isWarning = `${absolute(offset(range, 0, 0))}=${quoted(OUTGROWN)}`;
  if (grown) sheet.highlights.push({ range, when: isWarning, style: 'bad' });
}
