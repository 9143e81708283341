import { exportList } from '../../src/hosts/xlsx/lists';
import { listHandoff } from '../../src/present/handoff/lists';
import { expectClose } from '../support/expect';
import { brokenHeaders } from '../support/headers';
import { referenceLists, tableOf } from '../support/lists';
import { openXlsx } from '../support/xlsx';

const DEFAULTS = Object.entries({ ordering_cost: 25, retailer_holding_cost: 2 });
const today = (order, point) => ({ 'Current order quantity': order, 'Current reorder point': point });

async function opened(rows, more = {}) {
  const file = await exportList({ kind: 'items', model: 'R', items: tableOf(rows), defaults: DEFAULTS, ...more });
  return { ...file, ...openXlsx(file.bytes) };
}

test.each(['items', 'network', 'portfolio'])('%s: every formula is saved with its result', async (kind) => {
  const { request } = referenceLists().find((list) => list.request.kind === kind);
  const { bytes, reachesOptimum } = await exportList(request);
  const formulas = openXlsx(bytes).sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula));
  expect(reachesOptimum).toBe(true);
  expect(formulas.length).toBeGreaterThan(100);
  expect(formulas.filter(({ value, type }) => value === undefined || type === 'e')).toEqual([]);
  const calls = formulas.flatMap(
    ({ formula }) => formula.textContent.replace(/"[^"]*"/g, '').match(/[\w.]+(?=\()/g) ?? [],
  );
  const OF_2010 =
    /^(_xlfn\.(NORM\.S|GAMMA)\.DIST|ABS|AND|COUNT|FIXED|IF|IFERROR|INDEX|INT|ISNUMBER|LARGE|LEFT|MATCH|MAX|MEDIAN|MIN|NA|OR|ROUND|SQRT|SUM|SUMPRODUCT)$/;
  expect(calls.filter((name) => !OF_2010.test(name))).toEqual([]);
});

test('a values-only copy has the same figures, and no formula', async () => {
  const { sheets, named } = await opened([{ demand: 100 }, { demand: 400 }], { valuesOnly: true });
  expect(sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula))).toEqual([]);
  expectClose(named('sscm_total_cost'), 100 + 200, 1e-9);
});

test('the saving counts the items that can be compared, and the rest are flagged', async () => {
  const { named, headline, warning, parts } = await opened(
    [
      { SKU: 'A', demand: 100, ...today(100, 0) },
      { SKU: 'B', demand: 400 },
      { SKU: 'C', demand: 'lots', ...today(10, 0) },
      { SKU: 'D', demand: 900, ...today('a pallet', 0) },
      { SKU: 'E', demand: 0 },
    ],
    { currency: '€' },
  );
  expectClose(named('sscm_total_cost'), 100 + 200 + 300, 1e-9);
  expectClose(named('sscm_saving'), 25 + 100 - 100, 1e-9);
  expect(headline).toMatch(/^This plan costs €600 a year, €25 less than today on the 1 item compared\./);
  expect(warning).toMatch(/^1 item has an error, and is left out.* 1 item is costed only roughly for today, or not/);
  expect(parts['xl/worksheets/sheet2.xml']).toMatch(/Left out: .*lots/);
  expect(parts['xl/worksheets/sheet2.xml']).not.toMatch(/Ignored/);
});

test('what is true of every row is said once, and what there is none of is not shown', async () => {
  const rows = [100, 400].map((demand) => ({ demand, fixed_delay: 0.1, min_service_level: 0.95 }));
  const { sheets, warning, headline } = await opened(rows);
  const [summary, items] = sheets.map(({ cells }) => cells.map(({ value }) => String(value)));
  expect([headline, warning]).toEqual([
    expect.stringMatching(/It is in doubt/),
    expect.stringMatching(/^Every item is in doubt\. Demand std dev is 0[^.]*\.$/),
  ]);
  expect(items.filter((text) => /std dev is 0|^Notes$/.test(text))).toEqual([expect.stringMatching(/^Every item/)]);
  expect(summary.filter((text) => /^Saving|^Emissions|^Service delivered|Model R/.test(text))).toEqual([]);
});

test('no header of any kind of list breaks inside a word', () => {
  const lists = new Map(referenceLists().map(({ file, request }) => [file, request]));
  const sheets = [...lists.values()].flatMap((request) => listHandoff(request).sheets);
  expect(sheets.flatMap((sheet) => brokenHeaders(sheet))).toEqual([]);
});

test('the ten items that matter most are the dearest, ties and all', async () => {
  const { sheets } = await opened(
    [5, 9, 9, 1, 12, 3, 7, 2, 8, 6, 4, 10].map((n, at) => ({ SKU: `S${at}`, demand: n * 100 })),
  );
  const names = sheets[0].cells.map(({ value }) => value).filter((value) => /^S\d+$/.test(value));
  expect(names).toEqual([4, 11, 1, 2, 8, 6, 9, 0, 10, 5].map((at) => `S${at}`));
});

test("users' text stays text", async () => {
  const names = ['=1+1', '00123', '<b>&"x"', '+A1', '$& _x0041_', 'bell\u0007'];
  const { sheets, xml, parts } = await opened(names.map((SKU) => ({ SKU, demand: 100 })));
  const cells = Array.from(sheets[1].root.getElementsByTagName('c')).filter((cell) =>
    /^B([6-9]|1\d)$/.test(cell.getAttribute('r')),
  );
  expect(cells.map((cell) => [cell.getAttribute('t'), cell.textContent])).toEqual(
    [...names.slice(0, 4), '$& _x005F_x0041_', 'bell '].map((name) => ['inlineStr', name]),
  );
  const chart = Object.keys(parts).find((name) => /charts\/chart\d+\.xml$/.test(name));
  expect(xml(chart).documentElement.textContent).toContain('<b>&"x"');
});

describe('with a history', () => {
  const months = Array.from({ length: 10 }, (_, month) => `2025-${String(month + 1).padStart(2, '0')}`);
  const history = [
    ['SKU', ...months],
    ['A', ...months.map((_, month) => (month < 7 ? 10 : 20))],
  ];
  const rows = [{ SKU: 'A', 'Lead time (months)': 1, fix_order_quantity: 20, unit_price: 1, min_fill_rate: 0.5 }];

  // Planned for 10 a month, it reorders at about 10. Of each month's 20 it then has 10, after a start with 30.
  test('the service delivered is that on sales which the plan has not seen', async () => {
    const { named, parts } = await opened(rows, { history });
    expect(named('sscm_delivered')).toBeCloseTo(40 / 60, 1);
    expect(parts['xl/sharedStrings.xml']).toMatch(/first 7 months of sales alone, and replayed on the last 3/);
  });

  test('under a shared limit, it is replayed on the same sales, and says so', async () => {
    const { parts } = await opened(rows, { history, kind: 'portfolio', measure: 'stock_value', limit: 1000 });
    expect(parts['xl/sharedStrings.xml']).toMatch(/fitted to the same sales, which flatters it/);
  });
});

test('a list with no plan in it is refused, with the first reason', () =>
  expect(opened([{ SKU: 'A', demand: -1 }])).rejects.toThrow(/^There is no plan to hand over\. A: Demand/));
