import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { InputError } from '../../src';
import { openTable } from '../../src/cli/files/open';
import { writeTable } from '../../src/cli/files/write';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';

const scratch = scratchFolder();
const TEXTS = ['00123', '=1+1', '@a', '-x', 'Łożysko, "8"', ' <b>&_x0041_\x01'];
const ROWS = [TEXTS, [-0.1, new Date('2025-03-01'), true, null, new InputError('No.')]];

test('in a .csv file no text starts a formula, and a mark tells Excel the encoding', async () => {
  await writeTable(scratch.path('a.csv'), ROWS);
  expect(readFileSync(scratch.path('a.csv'), 'utf8')).toBe(
    `\ufeff00123,'=1+1,'@a,'-x,"Łożysko, ""8""", <b>&_x0041_\x01\n-0.1,2025-03-01,TRUE,,#N/A\n`,
  );
});

test('in an .xlsx file text stays text, and numbers stay numbers', async () => {
  await writeTable(scratch.path('a.xlsx'), ROWS);
  const { cells } = openXlsx(readFileSync(scratch.path('a.xlsx'))).sheets[0];
  expect(cells.filter(({ formula }) => formula)).toEqual([]);
  expect((await openTable(scratch.path('a.xlsx'))).range).toEqual([
    TEXTS,
    [-0.1, new Date('2025-03-01'), true, undefined, '#N/A'],
  ]);
});

describe.each(['csv', 'xlsx'])('a .%s file', (ending) => {
  function* rows(count, thenFail = false) {
    for (let row = 0; row < count; row++) yield [`Item ${row}`, `Ż ${row}`];
    if (thenFail) throw new InputError('No more.');
  }

  test('takes its rows as they come', async () => {
    const path = scratch.path(`long.${ending}`);
    await writeTable(path, rows(5000));
    expect((await openTable(path)).range).toEqual([...rows(5000)]);
  });

  test('is overwritten only by force, and only by a whole file', async () => {
    const path = scratch.write(`mine.${ending}`, 'mine');
    await expect(writeTable(path, rows(2))).rejects.toThrow(/exists already/);
    await expect(writeTable(path, rows(2000, true), { force: true })).rejects.toThrow('No more.');
    expect(readFileSync(path, 'utf8')).toBe('mine');
    await writeTable(path, rows(2), { force: true });
    expect((await openTable(path)).range).toEqual([...rows(2)]);
    expect(readdirSync(scratch.folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('is not left half written', async () => {
    const path = scratch.path(`half.${ending}`);
    await expect(writeTable(path, rows(2000, true))).rejects.toThrow('No more.');
    expect(existsSync(path)).toBe(false);
  });
});

test('other endings are refused', () =>
  expect(writeTable(scratch.path('a.txt'), ROWS)).rejects.toThrow(/must end in \.csv or \.xlsx/));
