// Workbooks that earlier releases made: hand-offs, lists and model sheets. Beside them is what their command gave.
import { readFileSync } from 'node:fs';
import { sheetsOfFile } from '../../src/playground/file-sheets';
import { solved, sscm } from '../support/cli';
import { expectPlan } from '../support/expect';
import { fixtureJson, fixturePath, RELEASES } from '../support/released';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';

const scratch = scratchFolder();

const CONTENTS = RELEASES.flatMap((release) =>
  fixtureJson(release, 'contents.json').map((each) => ({ ...each, release })),
);

describe.each(CONTENTS)('the sheet $sheet of $file from $release', ({ release, file, sheet, model, inputs, plan }) => {
  const source = [fixturePath(release, file), ...(file === 'models.xlsx' ? ['--sheet', sheet] : [])];

  test('gives the same plan, with the same notes', () => {
    const now = solved(...source);
    expectPlan(now, Object.fromEntries(Object.entries(plan).filter(([, value]) => typeof value === 'number')));
    expect(now).toMatchObject(
      Object.fromEntries(Object.entries(plan).filter(([, value]) => typeof value !== 'number')),
    );
  });

  test('carries its model and every input into a new workbook', () => {
    const output = scratch.path(`${release} ${sheet} of ${file}`);
    expect(sscm('report', ...source, '--values', '-o', output)).toMatchObject({ status: 0, stderr: '' });
    const { named } = openXlsx(readFileSync(output));
    const carried = Object.fromEntries(Object.keys(inputs).map((name) => [name, named(`sscm_${name}`)]));
    expect([named('sscm_model'), carried]).toEqual([model, inputs]);
  });
});

test.each(['list.xlsx', 'list-values.xlsx', 'limit.xlsx', 'network.xlsx'])(
  '%s from 1.1.0 opens in the playground with every sheet and cell',
  async (file) => {
    const bytes = readFileSync(fixturePath('1.1.0', file));
    const { sheets } = await sheetsOfFile(file, bytes, { sheets: [], names: [] });
    const stored = openXlsx(bytes).sheets;
    expect(sheets.map(({ name }) => name)).toEqual(stored.map(({ name }) => name));
    for (const [index, { cells }] of stored.entries()) {
      const values = cells.map(({ value }) => value).filter((value) => value !== undefined && value !== '');
      const opened = sheets[index].blocks[0].rows.flat().filter((cell) => cell !== null);
      expect(opened).toHaveLength(values.length);
      expect(opened).toEqual(expect.arrayContaining(values.filter((value) => typeof value === 'string')));
    }
  },
);
