import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { encode } from 'iconv-lite';
import { readTable } from '../../src/hosts/files/read';
import { recordsOf } from '../../src/hosts/files/records';

const listOf = (names) => [['Item', 'Sold'], ...names.map((name, index) => [name, String(100 + index)])];
const csv = (rows) => rows.map((row) => `${row.join(',')}\r\n`).join('');
const read = (content, options?) => readTable(Buffer.from(content), options);

const NAMES = {
  Polish: ['Śruba M8', 'Łożysko kulkowe', 'Wąż ogrodowy', 'Nakrętka'],
  Czech: ['Šroub', 'Těsnění', 'Ložisko', 'Hřídel'],
  Russian: ['Болт М8', 'Подшипник', 'Шайба плоская', 'Гайка'],
  'Russian capitals': ['БОЛТ', 'ПОДШИПНИК', 'ШАЙБА', 'ГАЙКА'],
  Ukrainian: ['Підшипник', 'Гайка', 'Цвях оцинкований'],
  Greek: ['Βίδα', 'Παξιμάδι', 'Ρουλεμάν'],
  Turkish: ['Cıvata', 'Bağlantı parçası', 'Şalter'],
  Japanese: ['六角ボルト', 'ねじ', '軸受', '表示ソケット'],
  kanji: ['軸受', '歯車', '配管部品'],
  'half-width kana': ['ﾎﾞﾙﾄ', 'ﾅｯﾄ', 'ﾍﾞｱﾘﾝｸﾞ'],
  Chinese: ['六角螺栓', '轴承', '垫圈', '电机外壳'],
  Korean: ['육각 볼트', '베어링', '너트'],
  French: ['Crème brûlée', 'Écrou', 'Œuf'],
  German: ['Größe L', 'Öl', 'Dübel'],
  Spanish: ['Piñón', 'Válvula', 'Tubería'],
  Danish: ['Møtrik', 'Rør', 'Skæreplade'],
  symbols: ['Rod Ø12', '5 €/kg', '£20', '90° bend', '4 m²', '½ inch', '10 µm', 'Jo’s'],
};

describe('encodings', () => {
  test.each([
    ['Polish', 'windows-1250'],
    ['Polish', 'iso-8859-2'],
    ['Polish', 'cp852'],
    ['Czech', 'windows-1250'],
    ['Russian', 'windows-1251'],
    ['Russian', 'koi8-r'],
    ['Russian', 'cp866'],
    ['Russian capitals', 'windows-1251'],
    ['Ukrainian', 'windows-1251'],
    ['Greek', 'windows-1253'],
    ['Turkish', 'windows-1254'],
    ['Japanese', 'shift_jis'],
    ['Japanese', 'euc-jp'],
    ['kanji', 'shift_jis'],
    ['half-width kana', 'shift_jis'],
    ['Chinese', 'gbk'],
    ['Korean', 'euc-kr'],
    ['French', 'windows-1252'],
    ['German', 'windows-1252'],
    ['German', 'cp850'],
    ['German', 'macintosh'],
    ['Spanish', 'windows-1252'],
    ['Danish', 'windows-1252'],
    ['symbols', 'windows-1252'],
  ])('%s names in %s are found out, and the guess is owned', async (language, encoding) => {
    const rows = listOf(NAMES[language]);
    expect(await read(encode(csv(rows), encoding))).toMatchObject({
      range: rows,
      warnings: [expect.stringContaining(`guessed: ${encoding},`)],
    });
  });

  test.each(['French', 'German', 'Spanish', 'Danish', 'symbols'].flatMap((language) => NAMES[language]))(
    'a lone "%s" stays Western',
    async (name) => expect((await read(encode(csv(listOf([name])), 'windows-1252'))).range).toEqual(listOf([name])),
  );

  test.each(['cp1250', 'Windows-1250', 'latin2', 'CP852', 'utf8', 'utf-16be', 'utf_32_le'])(
    'the encoding %s can be given',
    async (encoding) => {
      const rows = listOf(['Śruba']);
      expect(await read(encode(csv(rows), encoding), { encoding })).toMatchObject({ range: rows, warnings: [] });
    },
  );

  test('an unknown encoding is refused, and one that does not fit is warned of', async () => {
    const bytes = encode(csv(listOf(NAMES.Polish)), 'windows-1250');
    await expect(read(bytes, { encoding: 'polish' })).rejects.toThrow(/"polish" is unknown/);
    expect((await read(bytes, { encoding: 'utf-8' })).warnings).toEqual([expect.stringMatching(/line 2 .* not utf-8/)]);
  });

  test.each(['utf8', 'utf16le', 'utf16be', 'utf32le', 'utf32be'])('a mark settles %s', async (encoding) => {
    const rows = listOf([...NAMES.Japanese, '🔩']);
    const bytes = encode(csv(rows), encoding, { addBOM: true });
    expect(await read(bytes, { encoding: 'cp1250' })).toMatchObject({ range: rows, warnings: [] });
  });

  test('one stray byte leaves a UTF-8 file whole, and its line is named', async () => {
    const bytes = Buffer.concat([Buffer.from(csv(listOf(['Śruba']))), Buffer.from('Caf\xe9,7\n', 'latin1')]);
    expect(await read(bytes)).toMatchObject({
      range: [...listOf(['Śruba']), ['Café', '7']],
      warnings: [expect.stringMatching(/^line 3 /)],
    });
  });
});

describe('columns, in files that name no input', () => {
  test.each([
    ['Day;Sold\n1 Mar;1,5\n2 Mar;2,5', ['2 Mar', '2,5']],
    ['1 Mar;1,5\n2 Mar;2,5', ['2 Mar', '2,5']],
    ['Sales, by day\nDay\tSold, in all\n2 Mar\t2,5', ['2 Mar', '2,5']],
    ['Part|Sold\nnut, M8|3', ['nut, M8', '3']],
    ['Part,Sold\na;b;c,1\nd;e;f,2\nnut; M8,3', ['nut; M8', '3']],
    ['"Part; size","Sold"\n"nut; M8","3"', ['nut; M8', '3']],
    ['Part,Sold\n5" nail,3', ['5" nail', '3']],
    ['Part,Sold\n"Big" nail,3', ['"Big" nail', '3']],
    ['Part,2023,2024,2025\na,1\nb,2\nc,1,2,3', ['c', '1', '2', '3']],
    ['Sold\n4\n5', ['5']],
  ])('%j', async (text, last) => expect((await read(text)).range.at(-1)).toEqual(last));

  test.each([
    ['Day,Sold\n1 Mar,1,5\n2 Mar,2,5', /^line 2 has 3 columns where others have 2/],
    ['Sold\n1,5\n2,5', /^line 2 has 2 columns where others have 1/],
    ['Part,Sold\n"nut,1\nbolt,2\n"big" nail,3', /^line 2 has a quotation mark/],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

  test('a record is located by its first line', async () => {
    const { locate } = await read('Part,Sold\n"two\r\nlines",1\n\nnut,2');
    expect([1, 3].map((row) => locate({ row, column: 0 }))).toEqual(['line 2', 'line 5']);
  });

  test('whatever another writer quotes is read back', () => {
    const field = fc.string({ unit: fc.constantFrom(...'a1,;" \t\r\né') });
    const table = fc.array(fc.array(field, { minLength: 2 }), { minLength: 1 });
    fc.assert(
      fc.property(table, fc.constantFrom(...',;\t'), fc.constantFrom('\n', '\r\n', '\r'), (rows, delimiter, ending) => {
        const text = stringify(rows, { delimiter, record_delimiter: ending, quoted_match: /\s/ });
        expect(recordsOf(text, delimiter).records).toEqual(rows);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
