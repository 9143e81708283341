import { readFileSync } from 'node:fs';
import { listHandoff } from '../../src/present/handoff/lists';
import { exportList, writeList } from '../../src/hosts/xlsx/lists';
import { relativeError } from '../support/cases';
import { expectClose } from '../support/expect';
import { columnsOf, plansOf, referenceLists, tableOf, typedFigures, typedFor, typedInNetwork } from '../support/lists';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';
import { recalculate } from './support/libreoffice';

jest.setTimeout(900_000);

const scratch = scratchFolder();
const VERDICT = ['sscm_total_cost', 'sscm_sound', 'sscm_status', 'sscm_recommendation'];
const FIGURES = { total_cost: 'Total cost', fill_rate: 'Fill rate', service_level: 'Service level' };
const STEADY = { demand_std_dev: 1, fixed_delay: 0.1, shortage_cost: 1 };
const one = (read, name) => read[name][0][0];
const pagesOf = (path) => readFileSync(path, 'latin1').match(/\/Type\s*\/Page\b/g).length;

describe('the reference cases, as lists', () => {
  const lists = referenceLists();
  const worst = {};
  const note = (kind, error) => (worst[kind] = Math.max(worst[kind] ?? 0, error));
  let results;

  beforeAll(async () => {
    const jobs = [];
    for (const [index, list] of lists.entries()) {
      const workbook = listHandoff(list.request);
      const { bytes } = await writeList(workbook);
      const columns = columnsOf(workbook);
      const plans = plansOf(list.request);
      const set = plans.flatMap((plan, row) =>
        typedFor(list.cases[row], list.request, plan, row).map((value, at) => [
          columns.cell(['Order quantity', 'Reorder point'][at], row),
          value,
        ]),
      );
      const read = [...VERDICT, ...[...Object.values(FIGURES), 'Flag'].map(columns.range)];
      const isFirst = lists.findIndex(({ file }) => file === list.file) === index;
      const pdf = isFirst ? scratch.path(`${list.file}.pdf`) : undefined;
      Object.assign(list, { columns, plans, pdf, saved: openXlsx(bytes) });
      const runs = [
        { hard: true, read, pdf },
        { set: Object.fromEntries(set), read },
      ];
      jobs.push({ file: scratch.write(`${index}.xlsx`, bytes), runs });
    }
    results = await recalculate(jobs);
  });
  afterAll(() =>
    console.log(
      Object.entries(worst)
        .map(([kind, error]) => `${kind}: ${error.toExponential(1)}`)
        .join('\n'),
    ),
  );

  const each = test.each(lists.map(({ file, request }, index) => [file, request.model, index]));

  each('%s in %s (%i) recalculates to the reference, and to what was saved', (file, _, index) => {
    const { cases, expected, columns, saved } = lists[index];
    const [read] = results[index];
    expect(one(read, 'sscm_sound')).toBe(1);
    expect(one(read, 'sscm_recommendation')).toBe(saved.named('sscm_recommendation'));
    expect(one(read, 'sscm_status')).toBe(saved.named('sscm_status'));
    expectClose(one(read, 'sscm_total_cost'), saved.named('sscm_total_cost'), 1e-9);
    const pairs = expected
      ? [[one(read, 'sscm_total_cost'), expected.total_cost]]
      : cases.map((each, row) => [read[columns.range('Total cost')][row][0], each.expected.total_cost]);
    for (const [cost, reference] of pairs) {
      // Under a shared limit, slack may be spent to beat the reference, down to its floor.
      const nearest = expected?.floor ? Math.min(reference, Math.max(expected.floor, cost)) : reference;
      note(`${file}, as exported`, relativeError(cost, nearest));
      expectClose(cost, nearest, 1e-7);
    }
  });

  each('%s in %s (%i) follows overtyping as an independent model does', (file, model, index) => {
    const { cases, columns, plans, request } = lists[index];
    const [, read] = results[index];
    const costed = cases.filter(({ inputs }, row) => {
      const figuresOf = file === 'network' ? typedInNetwork : typedFigures;
      const expected = figuresOf(inputs, model, plans[row], ...typedFor({ inputs }, request, plans[row], row));
      const flag = read[columns.range('Flag')][row][0];
      expect(flag).toMatch(row % 2 && plans[row].reorder_point > 0 ? /^Overtyped.*below the mean/ : /^Overtyped/);
      if (file === 'network' && row % 3 === 0) expect(flag).toMatch(/Breaks the common cycle/);
      if (!expected) return false;
      // Below the mean, the worst case promises no service at all.
      for (const name of row % 2 ? ['total_cost', 'fill_rate'] : Object.keys(FIGURES)) {
        const value = read[columns.range(FIGURES[name])][row][0];
        const error = name === 'total_cost' ? relativeError(value, expected[name]) : Math.abs(value - expected[name]);
        note(`${file}, overtyped ${name}`, error);
        expect({ row, name, agrees: error < 1e-7 }).toEqual({ row, name, agrees: true });
      }
      return true;
    });
    expect(costed.length).toBeGreaterThan(cases.length / 2);
    expect(one(read, 'sscm_recommendation')).toMatch(/^IN DOUBT/);
  });

  test('each kind prints', () => {
    const printed = lists.filter(({ pdf }) => pdf);
    expect(printed).toHaveLength(9);
    for (const { pdf } of printed) expect(pagesOf(pdf)).toBeGreaterThanOrEqual(4);
  });
});

test('a broken limit, an unusable policy and a changed input are each flagged, and undone', async () => {
  const rows = [100, 200, 300].map((demand) => ({ SKU: `S${demand}`, demand, unit_price: 10, order_multiple: 5 }));
  const defaults = Object.entries({ ordering_cost: 20, holding_rate: 0.25, ...STEADY });
  const workbook = listHandoff({
    kind: 'portfolio',
    measure: 'stock_value',
    limit: 600,
    model: 'R',
    items: tableOf(rows),
    defaults,
  });
  const { cell, indexOf } = columnsOf(workbook);
  const [order, flag] = [cell('Order quantity', 0), cell('Flag', 0)];
  const planned = workbook.rows.rows[0].cells[indexOf('Order quantity')];
  // The first change meets the results as they were saved, with no recalculation before it.
  const steps = [
    [{ [order]: planned - 1 }, /^1 overtyped row breaks a limit/, /Breaks Order multiple/],
    [{ [order]: planned + 5 }, /^The shared limit on stock value is broken, by 25\. /, /^Overtyped\. $/],
    [{ [order]: 'many' }, /^1 row has no usable order/, /^Type an order/],
    [{ [order]: -5 }, /^1 row has no usable order/, /^Type an order/],
    [{ [order]: planned - 5 }, /^All checks pass\. 1 row is overtyped for \$[\d.]+ more/, /^Overtyped\. $/],
    [{ sscm_ordering_cost: 21 }, /^An input has changed/, /^Overtyped/],
    [{ sscm_ordering_cost: 20, [order]: planned, [cell('Demand', 0)]: 101 }, /^An input has changed/, /input changed/],
    [{ [cell('Demand', 0)]: 100 }, /^All checks pass\. Overtype/, /^(?!Overtyped|The formulas)/],
  ];
  const file = scratch.write('flags.xlsx', (await writeList(workbook)).bytes);
  const [reads] = await recalculate([{ file, runs: steps.map(([set]) => ({ set, read: [...VERDICT, flag] })) }]);
  steps.forEach(([, status, words], index) => {
    expect(one(reads[index], 'sscm_status')).toMatch(status);
    expect(one(reads[index], flag)).toMatch(words);
    const isDoubted = /^IN DOUBT|^There is no answer/.test(one(reads[index], 'sscm_recommendation'));
    expect(isDoubted).toBe(!status.source.startsWith('^All'));
  });
});

test('10,000 items export, open and recalculate', async () => {
  const rows = Array.from({ length: 10_000 }, (_, index) => ({ SKU: `S${index}`, demand: 100 + index }));
  const defaults = Object.entries({ ordering_cost: 25, retailer_holding_cost: 2 });
  const { bytes } = await exportList({ kind: 'items', model: 'R', items: tableOf(rows), defaults });
  const runs = [{ hard: true, read: [...VERDICT, 'Items!B10005'] }];
  const [[read]] = await recalculate([{ file: scratch.write('long.xlsx', bytes), runs }]);
  const byHand = rows.reduce((sum, { demand }) => sum + Math.sqrt(2 * 25 * 2 * demand), 0);
  expectClose(one(read, 'sscm_total_cost'), byHand, 1e-9);
  expect([one(read, 'sscm_sound'), one(read, 'Items!B10005')]).toEqual([1, 'S9999']);
});
