// A buyer who works on the week's sheets, in either host.
import { columnLetters } from '../../src/present/sheets/address';
import { offset } from '../../src/present/sheets/sheet';
import { textOf } from '../../src/present/wording';
import { refreshWeek } from '../../src/taskpane/week/refresh';
import { openInExcel } from './excel';
import { calculateInUniver, plainSheet } from './univer';
import { ANSWERS, salesBefore, stockList, STOCKS } from './weeks';

export const HOSTS = { Univer: () => calculateInUniver([]), Excel: () => openInExcel({ excelApi: '1.13' }) };

/** A refresh sets off several calculations, so the first to end need not be the last. */
export async function settled(workbook) {
  let hasChanged = true;
  const stop = workbook.onChange(() => (hasChanged = true));
  while (hasChanged) {
    hasChanged = false;
    await workbook.calculated();
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  stop();
}

/** A buyer at a workbook with the first week's orders. */
export async function buyerIn(
  open,
  { items = stockList(STOCKS[0]), answers = ANSWERS, suppliers = undefined, forecasts = {} } = {},
) {
  const { workbook, host } = await open();
  const type = (sheet, at, rows) => workbook.rewrite({ name: sheet, blocks: [{ at, rows }], formats: [] });
  const add = async (sheet, rows, at = 'A1') => {
    await workbook.addSheet(plainSheet(sheet, { [at]: rows }));
    return { at: { sheet, range: offset(at, 0, 0, rows.length, rows[0].length) }, headings: rows[0] };
  };
  const cells = async (sheet = 'Orders', read = 'contents') =>
    workbook[read]({ sheet, range: `A1:${(await workbook.usedRange(sheet)).range.split(':')[1]}` });
  /** The rows under the header, by their headings. */
  const rows = async (sheet, read) => {
    const [header, ...body] = (await cells(sheet, read)).slice(3);
    const filled = body.filter((row) => row.some((cell) => cell !== null && cell !== ''));
    return filled.map((row) =>
      Object.fromEntries(header.flatMap((heading, at) => (heading ? [[heading, row[at]]] : []))),
    );
  };
  const cellOf = async (item, heading) => {
    const all = await cells();
    return columnLetters(all[3].indexOf(heading)) + (1 + all.findIndex((row) => row[all[3].indexOf('Item')] === item));
  };
  const spec = { columns: [{ heading: 'Bin qty', column: 3, role: 'on_hand' }] };
  const tables = {
    items: { ...(await add('Stock', items, 'B3')), spec },
    sales: await add('Sales', salesBefore(0)),
    ...(suppliers && { suppliers: await add('Suppliers', suppliers) }),
  };
  const setup = { version: 1, currency: '€', tables, answers, forecasts };
  const sheets = [];
  const addSheet = workbook.addSheet.bind(workbook);
  workbook.addSheet = (sheet, options) => (sheets.push(sheet), addSheet(sheet, options));
  return {
    workbook,
    host,
    sheets,
    type,
    add,
    cells,
    rows,
    first: await refreshWeek(workbook, { setup, isNew: true }),
    refresh: async (request) => {
      const { changes, refused } = await refreshWeek(workbook, request);
      expect(refused).toEqual([]);
      return textOf(changes);
    },
    column: async (heading) => (await rows()).map((row) => [row.Item, row[heading]]),
    typeBeside: async (item, heading, content) => type('Orders', await cellOf(item, heading), [[content]]),
    addColumn: async (heading) =>
      type('Orders', `${columnLetters((await cells())[3].findLastIndex(Boolean) + 1)}4`, [[heading]]),
    paste: async (sheet, pasted) => {
      await workbook.rewrite({ name: sheet, blocks: [], formats: [], erased: (await workbook.usedRange(sheet)).range });
      await type(sheet, 'A1', pasted);
    },
    /** Turns the rows upside down, as a sort does: a formula goes on reading its own row. */
    reverse: async () => {
      const body = (await cells())
        .slice(4)
        .filter((row) => row.some(Boolean))
        .reverse();
      const inRow = (cell, row) =>
        cell?.formula ? { formula: cell.formula.replace(/(?<=[A-Z])\d+/g, row) } : (cell ?? '');
      await type(
        'Orders',
        'A5',
        body.map((line, down) => line.map((cell) => inRow(cell, 5 + down))),
      );
    },
  };
}
