import { nameOf, SSCM } from '../support/add-in';
import { loadCases, PAPER } from '../support/cases';
import { expectClose } from '../support/expect';

const tableOf = (rows) => {
  const names = [...new Set(rows.flatMap(Object.keys))];
  return [names, ...rows.map((row) => names.map((name) => row[name] ?? ''))];
};
const total = (rows) => rows.reduce((sum, [value]) => sum + value, 0);

describe('NETWORK', () => {
  const { model, defaults, rows, expected } = loadCases('network')[0];
  const plan = (retailers, outputs) => SSCM.NETWORK(tableOf(retailers), model, Object.entries(defaults), outputs);

  test('plans each item by itself, aligned with the input, and a bad row fails its own item only', async () => {
    const of = (SKU) => rows.map((row, index) => ({ Retailer: `Shop ${index}`, SKU, ...row }));
    const [good, bad] = [of('A'), of('B')];
    bad[1].demand = 'lots';
    const [, ...result] = await plan(
      [...good.flatMap((row, index) => [row, bad[index]]), {}],
      [['total_cost', 'notes']],
    );
    expectClose(total(result.filter((_, index) => index % 2 === 0).slice(0, 3)), expected.total_cost, 1e-9);
    expect([result[1][1], result[3][1], result[6]]).toEqual([
      expect.stringMatching(/row 5 of the table.*lots/),
      expect.stringMatching(/^Demand.*lots/i),
      ['', ''],
    ]);
  });

  test("does not take a retailer's name or code for an item", async () => {
    const [, ...result] = await plan(
      rows.map((row, index) => ({ Name: `Shop ${index}`, Code: `S${index}`, ...row })),
      'total_cost',
    );
    expectClose(total(result), expected.total_cost, 1e-9);
  });

  test('refuses a row whose item is blank, and the item that it may belong to', async () => {
    const [, ...notes] = await plan([{ Item: 'A', ...rows[0] }, rows[1], { Item: 'B', ...rows[2] }], 'notes');
    expect(notes.map(([text]) => /"Item" is blank/.test(text))).toEqual([true, true, false]);
  });
});

describe('PORTFOLIO', () => {
  const { model, measure, limit, defaults, rows, expected } = loadCases('portfolio')[1];
  const plan = (...rest) => SSCM.PORTFOLIO(tableOf(rows), model, ...rest);

  test('takes the limit in any unit, and gives the shadow price by name', async () => {
    const [, ...result] = await plan('Emissions', `${limit * 1000} kg`, Object.entries(defaults), [
      ['total_cost', 'Shadow price'],
    ]);
    expectClose(total(result), expected.total_cost, 1e-9);
    expectClose(result[0][1], expected.shadow_price, 1e-5);
  });

  test.each([
    [['weight', 5], /measure is "weight"/],
    [[measure, 0], /limit is 0 or blank/],
    [[measure, 'soon'], /limit is "soon"/],
    [[measure, 1e-6], /cannot be met: the least reached is/],
  ])('refuses %j', async (given, message) => {
    expect((await plan(...given)).message).toMatch(message);
  });
});

test('APART sets the two plans side by side', async () => {
  const { inputs, model, expected } = loadCases('apart')[1];
  const rows = Object.fromEntries(
    (await SSCM.APART(Object.entries(inputs), model)).map(([label, ...cells]) => [nameOf(label), cells]),
  );
  const gain = expected.apart.total_cost - expected.together.total_cost;
  expectClose(rows.total_cost[2], -gain, 1e-6);
  expectClose(rows.gain[1], gain, 1e-6);
  expect([rows.gain[0], rows.gain[2], rows.notes[1]]).toEqual([
    '',
    '',
    expect.stringMatching(/negative rebate.*Fixed transport cost/),
  ]);
  expect((await SSCM.APART(Object.entries(PAPER), 'B1', 'T', 0)).find(([label]) => label === 'Notes')[2]).not.toMatch(
    /way of charging/,
  );
});
