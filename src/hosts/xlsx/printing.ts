// How a sheet prints: always one A4 page wide.
import { qualified } from '../../present/sheets/address';
import type { SheetDescription } from '../../present/sheets/description';
import type { WriteSheet } from './library';

export const FILTER_NAME = '_xlnm._FilterDatabase';

interface StoredName {
  readonly name: string;
  readonly range: string;
  readonly scope?: string;
}

export function pagesOf({ print }: SheetDescription): Partial<WriteSheet> {
  const { orientation = 'landscape', pages = 0, unnumbered, breaks = [] } = print ?? {};
  return {
    pageSetup: {
      paperSize: 'a4',
      orientation,
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: pages,
      margins: { left: 0.4, right: 0.4, top: 0.5, bottom: 0.6, header: 0.2, footer: 0.25 },
    },
    ...(!unnumbered && { headerFooter: { oddFooter: '&C&A, page &P of &N' } }),
    // The library counts from 0, and takes the last row before each break.
    rowBreaks: breaks.map((row) => row - 2),
  };
}

/** The sheets' defined names. A file also keeps the print area and the repeated header as names. */
export function storedNames(sheets: readonly SheetDescription[]): StoredName[] {
  return sheets.flatMap(({ name: sheet, names = [], print, filtered }) => {
    const printed = print?.areas?.map((range) => qualified({ sheet, range })).join(',');
    // The library would leave the sheet's name without its quotes, which Excel takes for damage.
    const repeated = print?.headerRow && qualified({ sheet, range: `$${print.headerRow}:$${print.headerRow}` });
    return [
      ...(repeated ? [{ name: '_xlnm.Print_Titles', range: repeated, scope: sheet }] : []),
      ...names.map(({ name, range }) => ({ name, range: qualified({ sheet, range }) })),
      ...(filtered ? [filterName(sheet, filtered)] : []),
      ...(printed ? [{ name: '_xlnm.Print_Area', range: printed, scope: sheet }] : []),
    ];
  });
}

/** A filter's range is kept as a name too. Without it, Excel 2016 is reported to crash on sorting. */
export function filterName(sheet: string, range: string): StoredName {
  return { name: FILTER_NAME, range: qualified({ sheet, range }), scope: sheet };
}
