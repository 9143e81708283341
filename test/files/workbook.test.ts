import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { writeXlsxStream } from 'hucre/xlsx';
import { readTable } from '../../src/hosts/files/read';
import { xlsxOf } from '../support/xlsx';

const formatted = (value, numFmt) => ({ value, style: { numFmt } });
const readRow = async (cells, options?) => (await readTable(await xlsxOf({ Data: [cells] }, options))).range[0];

test.each([
  [123, '00000', '00123'],
  [123456, '00000', 123456],
  [1234, '000\\-000', '001-234'],
  [12345678, '000-000', '12345-678'],
  [7, '"SKU-"000', 'SKU-007'],
  [1.5, '00000', 1.5],
  [7, '0', 7],
  [7, '0" days"', 7],
  [7, '0.00\\ \\k\\m', 7],
  [1234.5, '#,##0.00 [$zł-415];[Red]-#,##0.00', 1234.5],
  [1234.5, '0.00E+00', 1234.5],
  [7, 'General" days"', 7],
  [0.25, '0%', '25%'],
  [0.07, '0.00%', '7%'],
  [0.123456789012, '0%', '12.3456789012%'],
  [0.12345, '0.0%', '12.3450%'],
  [25, '0"%"', 25],
  [45717, 'yyyy-mm-dd', new Date('2025-03-01')],
  [45717, '[$-409]mmm\\-yy;@', new Date('2025-03-01')],
  [45717.75, 'm/d/yy h:mm', new Date('2025-03-01T18:00Z')],
])('%d formatted as %s is %j', async (value, format, read) => {
  expect(await readRow([formatted(value, format)])).toEqual([read]);
});

test('a percentage keeps its digits', async () => {
  const values = fc.sample(fc.double({ min: 1e-9, max: 9, noNaN: true }), { seed: 1, numRuns: 200 });
  const shares = values.map((value, index) => Number(value.toPrecision(1 + (index % 15))));
  const texts = await readRow(shares.map((share) => formatted(share, '0%')));
  const shareOf = ([digits, exponent = 0]) => Number(`${digits}e${exponent - 2}`);
  expect(texts.map((text) => shareOf(text.slice(0, -1).split('e')))).toEqual(shares);
});

test('dates count from 1904 where the workbook says so', async () => {
  expect(await readRow([formatted(44255, 'd-mmm-yy')], { dateSystem: '1904' })).toEqual([new Date('2025-03-01')]);
});

test("other writers' XML: prefixes, inline and phonetic text, no addresses, and ISO dates", async () => {
  const sheet = `<x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><x:sheetData>
    <x:row r="2">
      <x:c t="inlineStr"><x:is><x:r><x:t>軸</x:t></x:r><x:r><x:t>受 &amp;_x0009_</x:t></x:r><x:rPh><x:t>ジク</x:t></x:rPh></x:is></x:c>
      <x:c/><x:c t="d"><x:v>2025-03-01T06:00:00</x:v></x:c>
    </x:row>
    <x:row><x:c r="B3"><x:f t="shared" si="0"/><x:v>4</x:v></x:c><x:c t="str"><x:f>""</x:f><x:v/></x:c></x:row>
  </x:sheetData></x:worksheet>`;
  const parts = { ...unzipSync(await xlsxOf({ Data: [] })), 'xl/worksheets/sheet1.xml': strToU8(sheet) };
  const { range, locate } = await readTable(zipSync(parts));
  expect(range).toEqual([[], ['軸受 &\t', undefined, new Date('2025-03-01T06:00Z')], [undefined, 4, '']]);
  expect(locate({ row: 2, column: 1 })).toBe('Data!B3');
});

test('where no sheet names an input, the largest is read, and that is said', async () => {
  const days = Array.from({ length: 20 }, (_, day) => [45717 + day, day]);
  expect(await readTable(await xlsxOf({ Cover: [['Read me']], Days: days, Empty: [] }))).toMatchObject({
    range: days,
    warnings: [expect.stringMatching(/"Days", was read, and not "Cover"\./)],
  });
  expect((await readTable(await xlsxOf({ Empty: [], Days: days }))).warnings).toEqual([]);
});

test('a history is found beside the items', async () => {
  const days = Array.from({ length: 20 }, (_, day) => [45717 + day, day]);
  const book = await xlsxOf({
    Items: [
      ['demand', 'ordering_cost'],
      [400, 20],
    ],
    Days: days,
  });
  expect((await readTable(book)).range).toHaveLength(2);
  expect((await readTable(book, { isHistory: true })).range).toEqual(days);
});

test('a zip file in the 64-bit form is read', async () => {
  const bytes = await new Response(writeXlsxStream([['a', 1]], { name: 'Data', zip64: true })).arrayBuffer();
  expect((await readTable(new Uint8Array(bytes))).range).toEqual([['a', 1]]);
});

test('a sheet that breaks off is refused, not read in part', async () => {
  const parts = unzipSync(await xlsxOf({ Data: [[1], [2]] }));
  const xml = Buffer.from(parts['xl/worksheets/sheet1.xml']);
  parts['xl/worksheets/sheet1.xml'] = xml.subarray(0, xml.indexOf('<row r="2"'));
  await expect(readTable(zipSync(parts))).rejects.toThrow(/damaged or incomplete/);
});

test('a character reference above U+FFFF is read as that character', async () => {
  const parts = unzipSync(await xlsxOf({ MARK: [['MARK']] }));
  const marked = (xml) => strToU8(Buffer.from(xml).toString().replace('MARK', '&#x1F529;&#131083;&amp;#65;'));
  const file = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, marked(xml)])));
  const { range, locate } = await readTable(file);
  expect([range, locate({ row: 0, column: 0 })]).toEqual([[['🔩𠀋&#65;']], '🔩𠀋&#65;!A1']);
});

test.each([
  ['<html xmlns:x="urn:schemas-microsoft-com:office:excel"><table><tr><td>Demand', 'a web page \\(HTML\\)'],
  ['\ufeff\r\n<!DOCTYPE HTML PUBLIC>\n<body>', 'a web page'],
  ['<?xml version="1.0"?><!-- export --><TABLE border=1><TR>', 'a web page'],
  [
    '<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Table>',
    'an Excel 2003 XML',
  ],
  ['MIME-Version: 1.0\nX-Document-Type: Workbook', 'a web archive'],
  ['<?xml version="1.0"?><items/>', 'an XML file'],
])('%j is called what it is', async (text, what) => {
  for (const encoding of ['utf8', 'utf16le'] as const)
    await expect(readTable(Buffer.from(text, encoding))).rejects.toThrow(
      new RegExp(`this is ${what}.*save it as .xlsx`),
    );
});

test('a table whose first heading is in angle brackets is still read', async () => {
  expect((await readTable(strToU8('<item>,<p>\nA,1'))).range).toHaveLength(2);
});
