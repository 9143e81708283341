import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { readTable } from '../../src/hosts/files/read';
import { measure } from '../../src/hosts/files/workbook/measure';
import { xlsxOf } from '../support/xlsx';

const MEGABYTE = 2 ** 20;
const SHEET = 'xl/worksheets/sheet1.xml';

/** A small workbook with more XML at the start of its rows. */
async function withXml(xml) {
  const parts = unzipSync(await xlsxOf({ Data: [['demand', 400]] }));
  const [start, rest] = Buffer.from(parts[SHEET]).toString().split('<sheetData>');
  return zipSync({ ...parts, [SHEET]: Buffer.from(`${start}<sheetData>${xml}${rest}`) }, { level: 1 });
}

test.each([
  ['spaces', () => ' '.repeat(20 * MEGABYTE)],
  ['empty cells', () => '<c/>'.repeat(5 * MEGABYTE)],
  ['one long comment', () => `<!--${'-x'.repeat(10 * MEGABYTE)}-->`],
])('a workbook that is padded with %s is refused as such', async (_, padding) => {
  await expect(readTable(await withXml(padding()))).rejects.toThrow(/padded: its part \S+sheet1.xml unpacks to \d+ MB/);
});

test('a little padding is passed over', async () => {
  expect((await readTable(await withXml(' '.repeat(MEGABYTE)))).range).toEqual([['demand', 400]]);
});

test('a large sheet past the cell limit is refused before it is parsed', async () => {
  const wideRows = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(MEGABYTE / 2);
  // Parsing would stop at the stray tag, and call the workbook damaged.
  await expect(readTable(await withXml(`</stray>${wideRows}`))).rejects.toThrow(/"Data" spans more than 20,000,000/);
});

test('the quick count of cells is that of the reader, wherever the pieces break', async () => {
  const cell = fc.constantFrom(null, null, 7, 'text', { formula: '1+1', formulaResult: 2 }, { style: { numFmt: '0' } });
  const samples = fc.sample(fc.array(fc.array(cell, { maxLength: 30, size: 'max' })), { seed: 1, numRuns: 20 });
  for (const [index, rows] of samples.entries()) {
    const file = await xlsxOf({ Data: rows });
    const xml = unzipSync(file)[SHEET];
    const pieces = Array.from({ length: xml.length }, (_, at) =>
      xml.subarray(at * (index + 1), (at + 1) * (index + 1)),
    );
    expect(measure(pieces, () => false).cells).toBe((await readTable(file)).range.flat().length);
  }
});

test('cells count with a prefix, and without an address', () => {
  const xml = `<x:row><x:c/><x:c t='n'><x:v>1</x:v></x:c></x:row><x:row><x:c s="1" r='AA2'><x:is/></x:c><x:c/></x:row>`;
  expect(measure([strToU8(xml)], () => false)).toMatchObject({ values: 2, cells: 29 });
});
