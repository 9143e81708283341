// Excel passes 25% as 0.25, and 00123 as 123. The pane can ask for the formats; a function cannot.
import { finish } from '../../src/model/job';
import { listHandoff } from '../../src/present/handoff/lists';
import { namedLists } from '../../src/present/own-data/names';
import { firstReview } from '../../src/present/own-data/review';
import { offset } from '../../src/present/sheets/sheet';
import { loadModel } from '../../src/taskpane/active-model';
import { handOffRequest } from '../../src/taskpane/own-data/list';
import { makePlan } from '../../src/taskpane/own-data/make-plan';
import { pickSelection } from '../../src/taskpane/own-data/pick';
import { SSCM } from '../support/add-in';
import { openInExcel } from '../support/excel';
import { calculated } from '../support/sheets';
import { plainSheet } from '../support/univer';

const HEADINGS = ['SKU', 'Annual demand', 'Ordering cost', 'Unit price', 'Holding cost'];
const ITEM = [123, 2000, 50, 400, 0.25];
const INPUTS = HEADINGS.slice(1).map((heading, index) => [heading, ITEM[index + 1]]);
const ORDER = Math.sqrt((2 * 2000 * 50) / (0.25 * 400));

async function excelWith(rows, formats) {
  const excel = await openInExcel();
  await excel.workbook.addSheet(plainSheet('Data', { A1: rows }));
  for (const [at, format] of Object.entries(formats)) excel.host.active.numberFormats.set(at, format);
  return excel;
}

test('a function doubts a holding cost that looks like a percentage', async () => {
  const doubt = expect.stringMatching(/\(0.25\) is tiny beside Unit price \(400\); is it 25%\?/);
  expect(await SSCM.REORDER(INPUTS, 'notes')).toEqual([[doubt]]);
  expect((await SSCM.SOLVE_TABLE([HEADINGS, ITEM], 'R', null, 'doubts'))[1]).toEqual([doubt]);
  expect((await SSCM.CHECK(INPUTS)).flat()).toContainEqual(doubt);
});

test.each([
  [{ demand_std_dev: 0.2 }, true],
  [{ demand_spread_above: 0.1 }, true],
  [{ lost_sale_cost: 0.3 }, true],
  [{ retailer_holding_cost: 0.25, unit_price: 1.5 }, false],
  [{ demand: 4, demand_std_dev: 0.8 }, false],
])('%j looks like one: %s', async (changes, isDoubted) => {
  const inputs = { demand: 2000, ordering_cost: 50, unit_price: 400, retailer_holding_cost: 80, ...changes };
  const [[doubts]] = await SSCM.REORDER(Object.entries(inputs), 'doubts');
  expect(doubts.includes('is tiny beside')).toBe(isDoubted);
});

test('the pane plans one item by its formats, and says where a formula would differ', async () => {
  const { workbook } = await excelWith(INPUTS, { B4: '0%' });
  const { solved } = await loadModel(workbook, { inputs: { sheet: 'Data', range: 'A1:B4' } });
  expect(solved.plan.order_quantity).toBeCloseTo(ORDER, 6);
  expect(solved.doubts.map(({ code }) => code)).toContain('format-unseen');
});

test.each(['Holding cost', 'Holding cost per year', 'Carrying cost (annual)'])(
  'a list with percentages under "%s" is planned by them, and keeps its codes',
  async (heading) => {
    const { workbook, host } = await excelWith([[...HEADINGS.slice(0, -1), heading], ITEM], {
      A2: '00000',
      E2: '0.0%',
    });
    const review = finish(firstReview('items', await pickSelection(workbook, {}), { model: 'R', currency: '€' }));
    await makePlan(workbook, review, {});
    const [place] = namedLists((await workbook.outline()).names);
    const [sheet, univer] = [host.sheet(place.plan.sheet), await calculated(host)];
    const [, [, , order]] = await univer.read(place.plan.sheet, place.plan.range);
    expect([Math.round(order), sheet.numberFormats.get(offset(place.plan.range, 1, 0))]).toEqual([45, '00000']);

    const [, copied] = await univer.read(place.items.sheet, place.items.range);
    copied.forEach((value, column) => sheet.results.set(offset(place.items.range, 1, column), value));
    const [{ cells }] = listHandoff(await handOffRequest(workbook, place, {})).rows.rows;
    expect([cells[1], Math.round(cells[2])]).toEqual(['00123', 45]);
  },
);
