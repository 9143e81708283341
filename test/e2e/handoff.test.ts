// A sample of the reference cases. scripts/handoff-agreement.ts runs them all.
import { readFileSync } from 'node:fs';
import { grid, solve, sweep } from '../../src';
import { exportHandoff } from '../../src/hosts/xlsx/handoff';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { parseRange } from '../../src/present/sheets/address';
import { offset } from '../../src/present/sheets/sheet';
import { loadCases, PAPER } from '../support/cases';
import { expectClose } from '../support/expect';
import { FORMULA_SHEETS, FORMULAS } from '../support/formulas';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';
import { BOUGHT, BOUGHT_KINDS, CHAIN_KINDS, exported, sampleOf, typedIn, typing, verdictOf } from './support/agreement';
import { recalculate } from './support/libreoffice';

jest.setTimeout(1_800_000);

const scratch = scratchFolder();
const EXAMPLES = {
  chain: { inputs: PAPER, model: 'B1' },
  bought: { inputs: { ...BOUGHT, emission_base: 0.01 }, model: 'R' },
};
const examples = {};
let saved = 0;
const save = (bytes) => scratch.write(`${++saved}.xlsx`, bytes);
const inLibreOffice = async (name, runs) => (await recalculate([{ file: examples[name].file, runs }]))[0];

beforeAll(async () => {
  for (const [name, example] of Object.entries(EXAMPLES)) {
    const { bytes } = await exportHandoff({ ...example, valuesOnly: false });
    examples[name] = { file: save(bytes), ...openXlsx(bytes) };
  }
});

test('cases of every kind are found when they are typed into an example, and few are flagged', async () => {
  const cases = sampleOf([...CHAIN_KINDS, ...BOUGHT_KINDS], 5);
  const verdicts = await typedIn(cases, save);
  const where = (test) => cases.filter((_, at) => test(verdicts[at])).map(({ kind, index }) => `${kind} ${index}`);
  expect(where(({ agrees }) => !agrees)).toEqual([]);
  expect(where(({ flagged }) => flagged).length).toBeLessThan(cases.length / 10);
});

test('freight that is typed into an example gives the cost of its tonnes', async () => {
  const freight = { freight_mode: 'whole large truck', freight_distance: 2000, unit_weight: 0.01, emission_price: 90 };
  for (const [name, { inputs, model }] of Object.entries(EXAMPLES)) {
    const tonnes = { emission_base: (inputs.emission_base ?? 0) + 0.0467 * 0.02, delivery_emissions: 0.9608 * 2 };
    const expected = solve({ ...inputs, ...tonnes, emission_price: 90 }, model);
    const [read] = await inLibreOffice(name, [typing({ model, inputs: { ...inputs, ...freight } })]);
    expect(verdictOf(read, { expected })).toEqual({ agrees: true, answers: true, flagged: false });
  }
});

test('cases that are exported with their own inputs agree, and pass their checks', async () => {
  const cases = sampleOf(['two-valleys', 'carbon', 'service', 'circular', 'lumpy', 'lumpy-service'], 40);
  expect(await exported(cases, save)).toEqual(
    cases.map(() => ({ agrees: true, answers: true, flagged: false, claimed: true })),
  );
});

test.each([
  [
    'chain',
    [
      { retailer_holding_cost: 0 },
      { defect_share: 20 },
      { setup_cost: 'tbd' },
      { min_shipments: 5, max_shipments: 2 },
      { production_wear_cost: 0 },
      { demand: 50 },
      { emission_rate_linear: -0.01 },
      { demand_point_1: 1, demand_point_2: 2, demand_point_3: 3 },
    ],
  ],
  [
    'bought',
    [
      { holding_rate: 0 },
      { min_fill_rate: 98 },
      { min_fill_rate: 0 },
      { demand_distribution: 'poisson' },
      { break_1_price: 13 },
      { max_emissions: 1 },
      { min_order_quantity: 101, max_order_quantity: 149, order_multiple: 50 },
    ],
  ],
])('bad inputs give no number in the %s workbook, and fail a check', async (name, faults) => {
  const { inputs, model } = EXAMPLES[name];
  const reads = await inLibreOffice(
    name,
    faults.map((fault) => typing({ model, inputs: { ...inputs, ...fault } })),
  );
  expect(reads.map((read) => verdictOf(read, { expected: { total_cost: 1 } }))).toEqual(
    faults.map(() => ({ agrees: false, answers: false, flagged: true })),
  );
});

test.each([
  ['chain', 'L2', { setup_cost: 6000, demand_distribution: 'normal', min_fill_rate: 0.999 }, 'emission_price'],
  ['bought', 'R', { demand_distribution: 'gamma', order_multiple: 10 }, 'fixed_delay'],
])('the %s Data Tables equal GRID and SWEEP, also after inputs change', async (name, model, changes, down) => {
  const inputs = { ...EXAMPLES[name].inputs, ...changes };
  const [oneWay, twoWay] = examples[name].sheets[1].cells.flatMap(({ formula }) =>
    formula?.getAttribute('t') === 'dataTable' ? formula.getAttribute('ref') : [],
  );
  const withAxes = (body) => `Inputs!${offset(body, -1, -1, parseRange(body).rows + 1, parseRange(body).columns + 1)}`;
  const ranges = [...[oneWay, twoWay].map(withAxes), 'sscm_total_cost'];
  const [read] = await inLibreOffice(name, [{ ...typing({ inputs, model }, ranges), hard: true }]);

  const [, ...lines] = read[withAxes(oneWay)];
  const plans = sweep(inputs, model, { name: 'demand', values: lines.map(([demand]) => demand) });
  expect(lines).toHaveLength(5);
  lines.forEach(([, cost, quantity], row) => {
    expectClose(cost, plans[row].total_cost, 1e-9);
    expectClose(quantity, plans[row].order_quantity, 1e-5);
  });
  expectClose(read.sscm_total_cost[0][0], plans[2].total_cost, 1e-9);

  const [[, ...across], ...rows] = read[withAxes(twoWay)];
  const costs = grid(
    inputs,
    model,
    { name: down, values: rows.map(([value]) => value) },
    { name: 'ordering_cost', values: across },
  );
  expect(costs.flat()).toHaveLength(25);
  costs.forEach((line, row) => line.forEach((cost, column) => expectClose(rows[row][column + 1], cost, 1e-9)));
});

test.each(Object.keys(EXAMPLES))(
  'every cached value of the %s workbook equals the recalculated one',
  async (example) => {
    const { sheets } = examples[example];
    const ranges = sheets.map(({ name }) => `${name}!A1:ZZ350`);
    const [read] = await inLibreOffice(example, [{ hard: true, read: ranges }]);
    const compared = sheets.flatMap(({ name, cells }, index) =>
      cells
        .filter(({ value }) => value !== undefined)
        .map(({ address, value, type }) => {
          const { row, column } = parseRange(address);
          return {
            at: `${name}!${address}`,
            cached: type === 'e' ? null : value,
            recalculated: read[ranges[index]][row][column],
          };
        }),
    );
    // Decisions are less sharp than costs, and what is left of a step is rounding alone.
    const same = ({ cached, recalculated }) =>
      cached === recalculated || Math.abs(cached - recalculated) <= 1e-6 * Math.abs(cached) + 1e-12;
    expect(compared.length).toBeGreaterThan(10_000);
    expect(compared.filter((cell) => !same(cell))).toEqual([]);
  },
);

test('every kind of workbook prints, without its long search', async () => {
  const frozen = [];
  for (const example of Object.values(EXAMPLES))
    frozen.push(save((await exportHandoff({ ...example, valuesOnly: true })).bytes));
  const files = [...Object.values(examples).map(({ file }) => file), ...frozen];
  await recalculate(files.map((file) => ({ file, runs: [{ pdf: `${file}.pdf` }] })));
  const pages = files.map((file) => readFileSync(`${file}.pdf`, 'latin1').match(/\/Type ?\/Page\b/g).length);
  // This bought item has no emissions to cut, and so no page on carbon.
  expect(pages).toEqual([12, 11, 8, 7]);
});

test.each([
  ['chain', { sscm_model: 'L2', sscm_on_hand: 10, sscm_min_shipments: 14, sscm_max_emissions: 60 }],
  [
    'bought',
    { sscm_on_hand: 10, sscm_break_2_quantity: 900, sscm_break_2_price: 9, sscm_demand_distribution: 'gamma' },
  ],
])('typing in the %s workbook leaves no saved result stale, blank ones included', async (example, set) => {
  const read = examples[example].sheets.map(({ name }) => `${name}!A1:ZZ350`).filter((range) => !/^Inputs/.test(range));
  const [typed, afresh] = await inLibreOffice(example, [
    { set, read },
    { hard: true, read },
  ]);
  const differing = read.flatMap((range) =>
    typed[range].flatMap((row, down) =>
      row.flatMap((value, right) =>
        value === afresh[range][down][right] ? [] : `${range} ${offset('A1', down, right)}`,
      ),
    ),
  );
  expect(differing).toEqual([]);
  expect(typed[read[0]][3][1]).toMatch(/Order \d+ units now/);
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
  const read = ['Try a policy!B9:C60', 'Sensitivity!E6', 'Carbon!E6', 'sscm_cooperation'];
  const [before, after] = await inLibreOffice('chain', [
    { read },
    { set: { ...typing({ inputs, model }).set, ...typed }, read },
  ]);
  expectClose(Object.fromEntries(after[read[0]])['Total cost'], policy.total_cost, 1e-9);
  for (const flag of read.slice(1)) {
    expect(before[flag][0][0]).toMatch(/^A snapshot|^Planning together saves/);
    expect(after[flag][0][0]).toMatch(/^OUT OF DATE/);
  }
});

test('a bought item is flagged once a new express option is on, and orders nothing without demand', async () => {
  const changed = (changes) => typing({ model: 'R', inputs: { ...BOUGHT, ...changes } });
  const [express, idle] = await inLibreOffice('bought', [changed({ express_1_delay: 0.01 }), changed({ demand: 0 })]);
  expect(verdictOf(express, { expected: { total_cost: 1 } })).toMatchObject({ answers: true, flagged: true });
  expect(verdictOf(idle, { expected: { total_cost: 0 } })).toEqual({ agrees: true, answers: true, flagged: false });
  expect(idle.sscm_recommendation[0][0]).toMatch(/^Order nothing/);
});

test('a doubt enters the verdict when its inputs are typed in, and leaves with them', async () => {
  const read = ['sscm_status', 'sscm_recommendation'];
  const runs = [600, 410].map((demand) => ({ set: { sscm_model: 'L2', sscm_demand: demand }, read }));
  const verdicts = (await inLibreOffice('chain', runs)).map((found) => read.map((name) => found[name][0][0]));
  expect(verdicts).toEqual([
    [expect.stringMatching(/^This plan is in doubt.*Good output/), expect.stringMatching(/^IN DOUBT/)],
    [expect.stringMatching(/^All checks pass/), expect.stringMatching(/^Order/)],
  ]);
});
