// Workbooks that 1.0.0 made: its two hand-offs, and two sheets of its model builder. Beside them is what its command gave.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/add-in';
import { solved, sscm } from '../support/cli';
import { expectPlan } from '../support/expect';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';
import CONTENTS from '../fixtures/1.0.0/contents.json';

const scratch = scratchFolder();

describe.each(CONTENTS)('the sheet $sheet of $file', ({ file, sheet, model, inputs, plan }) => {
  const source = [join(ROOT, 'test/fixtures/1.0.0', file), ...(file === 'models.xlsx' ? ['--sheet', sheet] : [])];

  test('gives the same plan, with the same notes', () => {
    const now = solved(...source);
    expectPlan(now, Object.fromEntries(Object.entries(plan).filter(([, value]) => typeof value === 'number')));
    expect(now).toMatchObject(
      Object.fromEntries(Object.entries(plan).filter(([, value]) => typeof value !== 'number')),
    );
  });

  test('carries its model and every input into a new workbook', () => {
    const output = scratch.path(`${sheet} of ${file}`);
    expect(sscm('report', ...source, '--values', '-o', output)).toMatchObject({ status: 0, stderr: '' });
    const { named } = openXlsx(readFileSync(output));
    const carried = Object.fromEntries(Object.keys(inputs).map((name) => [name, named(`sscm_${name}`)]));
    expect([named('sscm_model'), carried]).toEqual([model, inputs]);
  });
});
