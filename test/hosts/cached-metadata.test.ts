// For a day after an upgrade, Excel may call the new script by an older functions.json.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sampleFormula } from '../../src/present/sheets/sample-formulas';
import { METADATA, readProjectFile, ROOT } from '../support/add-in';
import { PAPER } from '../support/cases';
import { openInExcel } from '../support/excel';
import { ErrorCell } from '../support/excel/functions';

/** The arguments of the pane's sample, which every function has. */
function sampleArguments(id) {
  const listed = sampleFormula(id, { inputs: JSON.stringify(Object.entries(PAPER)), model: '"B1"', bought: false });
  const text = listed.slice(listed.indexOf('(') + 1, -1);
  return JSON.parse(`[${text.replace(/\{(.*?)\}/g, (_, cells) => `[[${cells.replaceAll(';', '],[')}]]`)}]`);
}

/** Each function's result by its id, with as much of its sample as the `known` functions have parameters for. */
async function resultsBy(metadata, known) {
  const { calculate } = await openInExcel({ metadata });
  const results = known.map(async ({ id, parameters }) => {
    const given = sampleArguments(id).slice(0, parameters.at(-1)?.repeating ? undefined : parameters.length);
    return [id, await calculate(id, ...given)];
  });
  return Object.fromEntries(await Promise.all(results));
}

const RELEASES = readdirSync(join(ROOT, 'test/fixtures')).filter((name) => /^\d+\./.test(name));

test.each(RELEASES)('every function calculates with the metadata of %s', async (release) => {
  const metadata = JSON.parse(readProjectFile(`test/fixtures/${release}/functions.json`));
  const results = await resultsBy(metadata, metadata.functions);
  expect(results).toEqual(await resultsBy(METADATA, metadata.functions));
  expect(Object.values(results).filter((result) => result instanceof ErrorCell)).toEqual([]);
});

const optionalIn = ({ parameters }) => parameters.filter(({ optional, repeating }) => optional || repeating).length;
const COUNTS = Array.from({ length: Math.max(...METADATA.functions.map(optionalIn)) }, (_, index) => index + 1);

// Any optional argument may be one that a release adds, so this holds for functions that are yet to be written.
test.each(COUNTS)(
  'every function calculates with metadata that lacks its last %i optional arguments',
  async (count) => {
    const functions = METADATA.functions
      .filter((info) => optionalIn(info) >= count)
      .map((info) => ({ ...info, parameters: info.parameters.slice(0, -count) }));
    expect(await resultsBy({ ...METADATA, functions }, functions)).toEqual(await resultsBy(METADATA, functions));
  },
);

test('an argument that only newer metadata knows is never passed over', async () => {
  const info = METADATA.functions.find(({ id }) => id === 'EXAMPLE');
  const parameters = [...info.parameters, { name: 'later', type: 'any', optional: true }];
  const { calculate } = await openInExcel({ metadata: { ...METADATA, functions: [{ ...info, parameters }] } });
  expect(await Promise.all([calculate('EXAMPLE', '6.1'), calculate('EXAMPLE', '6.1', 5)])).toEqual([
    expect.arrayContaining([['demand', PAPER.demand]]),
    new ErrorCell('#N/A', expect.stringMatching(/Restart Excel/)),
  ]);
});
