import { exportHandoff } from '../../src/hosts/xlsx/handoff';
import { exportList } from '../../src/hosts/xlsx/lists';
import { PAPER } from '../support/cases';
import { flawsIn } from '../support/formula-rules';
import { elements, openXlsx } from '../support/xlsx';

const ITEMS = [
  ['Item', 'demand', 'ordering_cost', 'retailer_holding_cost'],
  ['Bolt', 1000 / 3, 10 / 7, 2],
  ['Nut', 2000 / 7, 10 / 7, 3],
];
const list = (more = {}) => exportList({ kind: 'items', model: 'R', items: ITEMS, ...more });
const uneven = Object.fromEntries(Object.entries(PAPER).map(([name, value]) => [name, (+value * 6) / 7]));

test.each([false, true])("a list's filter has its hidden name, with valuesOnly %s", async (valuesOnly) => {
  const { xml, sheets } = openXlsx((await list({ valuesOnly })).bytes);
  const name = elements(xml('xl/workbook.xml'), 'definedName').find(
    (each) => each.getAttribute('name') === '_xlnm._FilterDatabase',
  );
  const range = elements(sheets[1].root, 'autoFilter')[0].getAttribute('ref');
  expect([
    name.getAttribute('localSheetId'),
    name.getAttribute('hidden'),
    name.textContent.replace(/[$']/g, ''),
  ]).toEqual(['1', '1', `Items!${range}`]);
});

test.each([
  ['a list', list],
  [
    'a shared limit',
    () => list({ kind: 'portfolio', measure: 'stock_value', limit: 1000 / 3, defaults: [['unit_price', 22 / 7]] }),
  ],
  ['a network', () => list({ kind: 'network', model: 'B1', defaults: Object.entries(uneven) })],
  ['one item', () => exportHandoff({ inputs: uneven, model: 'L2', valuesOnly: false })],
])('no formula of %s holds what Excel would misread', async (_, write) => {
  const { parts } = openXlsx((await write()).bytes);
  const formulas = Object.values(parts).flatMap((xml) => [...xml.matchAll(/<(?:f|formula\d?)\b[^>]*>([^<]+)/g)]);
  expect(formulas.length).toBeGreaterThan(50);
  expect(formulas.flatMap(([, text]) => flawsIn(text))).toEqual([]);
});
