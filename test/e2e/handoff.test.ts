import { grid, MODELS, sweep } from '../../src';
import { exportHandoff } from '../../src/hosts/xlsx/handoff';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { parseRange } from '../../src/sheets/address';
import { offset } from '../../src/sheets/sheet';
import { loadCases, PAPER, relativeError } from '../support/cases';
import { expectClose } from '../support/expect';
import { FORMULA_SHEETS, FORMULAS } from '../support/formulas';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';
import { recalculate } from './support/libreoffice';

jest.setTimeout(1_800_000);

const scratch = scratchFolder();
const VERDICT = ['sscm_total_cost', 'sscm_checks_pass', 'sscm_status', 'sscm_recommendation'];
const OFF = Object.fromEntries(
  ['limits', 'carbon'].flatMap(loadCases).flatMap(({ inputs }) => Object.keys(inputs).map((name) => [name, 0])),
);
let example;
let exampleFile;

beforeAll(async () => {
  const { bytes } = await exportHandoff({ inputs: PAPER, model: 'B1', valuesOnly: false });
  example = openXlsx(bytes);
  exampleFile = scratch.write('example.xlsx', bytes);
});

function typing({ inputs, model }, read = VERDICT) {
  const values = Object.entries({ ...OFF, ...inputs }).map(([name, value]) => [`sscm_${name}`, value]);
  return { set: { sscm_model: model, ...Object.fromEntries(values) }, read };
}

function verdictOf(read, { expected }) {
  const [cost, passes, status, words] = VERDICT.map((name) => read[name][0][0]);
  const flagged = !passes && /FAILED/.test(status) && /IN DOUBT|no answer/.test(words);
  return {
    error: cost === null ? Infinity : relativeError(cost, expected.total_cost),
    passes: Boolean(passes),
    flagged,
  };
}

async function typedIntoExample(cases) {
  const [reads] = await recalculate([{ file: exampleFile, runs: cases.map((each) => typing(each)) }]);
  return cases.map((each, index) => verdictOf(reads[index], each));
}

function report(title, verdicts) {
  const count = (test) => verdicts.filter(test).length;
  const agree = count(({ error }) => error <= 1e-6);
  const needless = count(({ error, flagged }) => error <= 1e-6 && flagged);
  process.stdout.write(
    `${title}: ${agree} of ${verdicts.length} agree within 1e-6; ${needless} of those are flagged all the same.\n`,
  );
  expect(verdicts.filter(({ error, flagged }) => error > 1e-6 && !flagged)).toEqual([]);
  return agree / verdicts.length;
}

test('the exported example re-optimises to every near case, in all four models', async () => {
  const cases = loadCases('near');
  expect(new Set(cases.map(({ model }) => model))).toEqual(new Set(MODELS));
  const verdicts = await typedIntoExample(cases);
  report('near, typed in', verdicts);
  expect(verdicts.filter(({ error, passes }) => !(error <= 1e-7 && passes))).toEqual([]);
});

test.each(['wide', 'two-valleys', 'limits', 'carbon'])(
  'every miss is flagged when %s cases are typed into the example',
  async (file) => {
    report(`${file}, typed in`, await typedIntoExample(loadCases(file)));
  },
);

test.each([
  ['wide', 0.95],
  ['two-valleys', 0.95],
  ['limits', 0.95],
  ['carbon', 0.5],
])('%s cases, each exported with its own inputs, agree or are flagged', async (file, share) => {
  const cases = loadCases(file);
  const jobs = [];
  const claims = [];
  for (const [index, each] of cases.entries()) {
    const { bytes, reachesOptimum } = await exportHandoff({ ...each, valuesOnly: false });
    expect(bytes.length).toBeLessThan(1_000_000);
    jobs.push({ file: scratch.write(`${file}-${index}.xlsx`, bytes), runs: [typing(each)] });
    claims.push(reachesOptimum);
  }
  const halves = await Promise.all([
    recalculate(jobs.slice(0, jobs.length / 2)),
    recalculate(jobs.slice(jobs.length / 2)),
  ]);
  const verdicts = halves.flat().map(([read], index) => verdictOf(read, cases[index]));
  expect(report(`${file}, exported`, verdicts)).toBeGreaterThanOrEqual(share);
  expect(claims).toEqual(verdicts.map(({ passes }) => passes));
});

test('bad inputs give no number, and fail a check', async () => {
  const faults = [
    { retailer_holding_cost: 0 },
    { defect_share: 20 },
    { setup_cost: 'tbd' },
    { min_shipments: 5, max_shipments: 2 },
    { production_wear_cost: 0 },
    { demand: 50 },
  ];
  const verdicts = await typedIntoExample(
    faults.map((fault) => ({ model: 'B1', inputs: { ...PAPER, ...fault }, expected: { total_cost: 1 } })),
  );
  expect(verdicts).toEqual(faults.map(() => ({ error: Infinity, passes: false, flagged: true })));
});

test('the Data Tables equal GRID and SWEEP, also after an input changes', async () => {
  const inputs = { ...PAPER, setup_cost: 6000 };
  const [oneWay, twoWay] = example.sheets[1].cells.flatMap(({ formula }) =>
    formula?.getAttribute('t') === 'dataTable' ? formula.getAttribute('ref') : [],
  );
  const withAxes = (body) => `Inputs!${offset(body, -1, -1, parseRange(body).rows + 1, parseRange(body).columns + 1)}`;
  const [[read]] = await recalculate([
    { file: exampleFile, runs: [{ ...typing({ inputs, model: 'L2' }, [oneWay, twoWay].map(withAxes)), hard: true }] },
  ]);

  const [, ...lines] = read[withAxes(oneWay)];
  const plans = sweep(inputs, 'L2', { name: 'demand', values: lines.map(([demand]) => demand) });
  expect(lines).toHaveLength(5);
  lines.forEach(([, cost, quantity], row) => {
    expectClose(cost, plans[row].total_cost, 1e-9);
    expectClose(quantity, plans[row].order_quantity, 1e-5);
  });

  const [[, ...across], ...rows] = read[withAxes(twoWay)];
  const costs = grid(
    inputs,
    'L2',
    { name: 'emission_price', values: rows.map(([price]) => price) },
    { name: 'ordering_cost', values: across },
  );
  expect(costs.flat()).toHaveLength(25);
  costs.forEach((line, row) => line.forEach((cost, column) => expectClose(rows[row][column + 1], cost, 1e-9)));
});

test('every cached value equals the recalculated one', async () => {
  const ranges = example.sheets.map(({ name }) => `${name}!A1:FZ150`);
  const [[read]] = await recalculate([{ file: exampleFile, runs: [{ hard: true, read: ranges }] }]);
  const compared = example.sheets.flatMap(({ name, cells }, index) =>
    cells
      .filter(({ value }) => value !== undefined)
      .map(({ address, value }) => {
        const { row, column } = parseRange(address);
        return { at: `${name}!${address}`, cached: value, recalculated: read[ranges[index]][row][column] };
      }),
  );
  // Decisions are less sharp than costs, and what is left of a step is rounding alone.
  const same = ({ cached, recalculated }) =>
    cached === recalculated || Math.abs(cached - recalculated) <= 1e-6 * Math.abs(cached) + 1e-12;
  expect(compared.length).toBeGreaterThan(10_000);
  expect(compared.filter((cell) => !same(cell))).toEqual([]);
});

test('LibreOffice gives the results to which the calculation of cached values is held', async () => {
  const file = scratch.write('formulas.xlsx', (await writeXlsx(FORMULA_SHEETS, false)).bytes);
  const range = `Formulas!A1:A${FORMULAS.length}`;
  const [[read]] = await recalculate([{ file, runs: [{ hard: true, read: [range] }] }]);
  const asRead = (result) =>
    typeof result === 'string' ? (result[0] === '#' ? null : result) : expect.closeTo(Number(result), 12);
  expect(FORMULAS.map(([formula], row) => [formula, read[range][row][0]])).toEqual(
    FORMULAS.map(([formula, result]) => [formula, asRead(result)]),
  );
});

test('a typed policy is costed as the reference cases cost it, and the snapshots are flagged once inputs differ', async () => {
  const {
    inputs,
    model,
    by_shipments: [policy],
  } = loadCases('paper')[7];
  const decisions = [
    policy.order_quantity,
    policy.shipments,
    policy.production_rate,
    policy.safety_factor,
    policy.lost_share,
  ];
  const typed = Object.fromEntries(decisions.map((value, row) => [`Try a policy!C${9 + row}`, value]));
  const read = ['Try a policy!B32:C32', 'Sensitivity!E6', 'Carbon!E6'];
  const [[before, after]] = await recalculate([
    { file: exampleFile, runs: [{ read }, { set: { ...typing({ inputs, model }).set, ...typed }, read }] },
  ]);
  expect(after[read[0]][0][0]).toBe('Total cost');
  expectClose(after[read[0]][0][1], policy.total_cost, 1e-9);
  for (const flag of read.slice(1)) {
    expect(before[flag][0][0]).toMatch(/^A snapshot/);
    expect(after[flag][0][0]).toMatch(/^OUT OF DATE/);
  }
});
