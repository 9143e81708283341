// The three sheets of a week as they are first made. Each has a defined name, by which it is found after a renaming.
import { cellAddress, type DefinedName, type Reference } from '../../sheets/address';
import type { Format, SheetChange, SheetDescription } from '../../sheets/description';
import { offset, Sheet } from '../../sheets/sheet';
import type { Edit } from '../kept/find';
import { FIRST_CELL } from '../kept/write';
import { DAY } from './orders';

export type WeekSheet = 'orders' | 'totals' | 'typed';

export const SHEET_NAMES: Readonly<Record<WeekSheet, string>> = {
  orders: 'Orders',
  totals: 'Order totals',
  typed: 'Typed earlier',
};

const SUBTITLES: Readonly<Record<WeekSheet, string>> = {
  orders: '',
  totals: 'They follow the quantities on the sheet of orders.',
  typed: 'What you typed, and a refresh had no place for. SSCM only adds to this list.',
};

/** The name stands for this cell, which on the Orders sheet holds the date and the totals. */
export const NAMED_CELL = 'B2';

type Names = readonly DefinedName[];

const numbered = (kind: WeekSheet, names: Names): (DefinedName & { count: number })[] =>
  names
    .flatMap((each) => {
      const count = new RegExp(`^sscm_week_${kind}_(\\d+)$`, 'i').exec(each.name)?.[1];
      return count ? { ...each, count: Number(count) } : [];
    })
    .sort((a, b) => b.count - a.count);

/** Of the sheet that was made last. Undefined where that has been deleted. */
export function namedCell(kind: WeekSheet, names: Names): Reference | undefined {
  return numbered(kind, names)[0]?.reference;
}

function frame(kind: WeekSheet, name: string, names: Names, widths: readonly number[]): Sheet {
  const sheet = new Sheet(name, SHEET_NAMES[kind], SUBTITLES[kind], widths);
  sheet.names.push({ name: `sscm_week_${kind}_${1 + (numbered(kind, names)[0]?.count ?? 0)}`, range: NAMED_CELL });
  sheet.freeze = { rows: FIRST_CELL.row + 1, columns: 0 };
  sheet.print = { headerRow: FIRST_CELL.row + 1 };
  sheet.rowHeights[FIRST_CELL.row + 1] = 22;
  return sheet;
}

export function firstSheet(kind: WeekSheet, change: SheetChange, names: Names): SheetDescription {
  const sheet = frame(kind, change.name, names, Object.values(change.widths!));
  if (kind === 'orders') {
    sheet.freeze = {
      rows: FIRST_CELL.row + 1,
      columns: FIRST_CELL.column + 1 + change.blocks[0]!.rows[0]!.indexOf('Item'),
    };
    sheet.style(NAMED_CELL, 'section');
    sheet.put(
      'B3',
      'Type over a quantity in the yellow column, and the totals follow. Columns that you add stay with their items.',
      'note',
    );
  }
  const { blocks, formats, validations, filtered } = change;
  return {
    ...sheet,
    blocks: [...sheet.blocks, ...blocks],
    formats: [...sheet.formats, ...formats],
    validations,
    filtered,
  };
}

export function typedSheet(name: string, names: Names): SheetDescription {
  const sheet = frame('typed', name, names, [20, 26, 22, 60]);
  sheet.write(
    cellAddress(FIRST_CELL.row, FIRST_CELL.column),
    [['Orders of', 'Row', 'Column', 'What you typed']],
    'header',
  );
  return sheet;
}

/** Adds edits to that sheet from a row on. A formula is kept as its text, since the cells that it read have moved. */
export function typedRows(name: string, row: number, date: number | undefined, edits: readonly Edit[]): SheetChange {
  const at = cellAddress(row, FIRST_CELL.column);
  const rows = edits.map(({ key, heading, content }) => [
    date ?? null,
    key,
    heading,
    content === null ? '(emptied)' : typeof content === 'object' ? content.formula : content,
  ]);
  const range = offset(at, 0, 0, rows.length, 4);
  const formats: Format[] = [
    { range, style: 'body' },
    { range, style: 'left' },
    { range: offset(at, 0, 0, rows.length), numberFormat: DAY },
    ...edits.flatMap(({ numberFormat }, down) => (numberFormat ? { range: offset(at, down, 3), numberFormat } : [])),
  ];
  return { name, blocks: [{ at, rows }], formats };
}

export function weekSheets(names: Names): string[] {
  return (Object.keys(SHEET_NAMES) as WeekSheet[]).flatMap((kind) => namedCell(kind, names)?.sheet ?? []);
}
