import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { writeXlsx } from 'hucre/xlsx';

const parse = (xml) => new DOMParser().parseFromString(xml, 'text/xml');
export const elements = (node, name) => Array.from(node.getElementsByTagName(name));

/** An .xlsx file read from its raw XML, apart from the library that wrote it. */
export function openXlsx(bytes) {
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, data]) => [name, strFromU8(data)]));
  const xml = (name) => parse(parts[name]);
  const strings = elements(parse(parts['xl/sharedStrings.xml'] ?? '<sst/>'), 'si').map((item) => item.textContent);
  const sheets = elements(xml('xl/workbook.xml'), 'sheet').map((sheet, index) => {
    const root = xml(`xl/worksheets/sheet${index + 1}.xml`).documentElement;
    const cells = elements(root, 'c').map((cell) => {
      const [formula] = elements(cell, 'f');
      const type = cell.getAttribute('t');
      const text = elements(cell, type === 'inlineStr' ? 'is' : 'v')[0]?.textContent;
      const value =
        text === undefined || ['str', 'inlineStr', 'e'].includes(type)
          ? text
          : type === 's'
            ? strings[Number(text)]
            : Number(text);
      return { address: cell.getAttribute('r'), formula, value, type };
    });
    return { name: sheet.getAttribute('name'), root, cells };
  });
  const names = Object.fromEntries(
    elements(xml('xl/workbook.xml'), 'definedName').map((name) => [name.getAttribute('name'), name.textContent]),
  );
  const named = (name) => {
    const [sheet, address] = names[name].replace(/[$']/g, '').split('!');
    return sheets.find((each) => each.name === sheet).cells.find((cell) => cell.address === address)?.value;
  };
  return { parts, xml, sheets, names, named };
}

/** An .xlsx file of rows by sheet name. A cell is a value, or an object as the library takes it. */
export async function xlsxOf(rowsBySheet, options = {}) {
  const isValue = (cell) => cell === null || typeof cell !== 'object' || cell instanceof Date;
  const cellsOf = (rows) =>
    rows.flatMap((row, down) => row.map((cell, right) => [`${down},${right}`, isValue(cell) ? { value: cell } : cell]));
  const sheets = Object.entries(rowsBySheet).map(([name, rows]) => ({ name, cells: new Map(cellsOf(rows)) }));
  return writeXlsx({ sheets, ...options });
}
