import { forecast } from '../../src';
import { badValue, notAvailable, records, SSCM } from '../support/add-in';
import { PAPER } from '../support/cases';
import { named, randomSource, range, wide } from '../support/sales';

const sum = (units) => units.reduce((total, each) => total + each, 0);
const first = (period, series, options = undefined) => forecast(wide(period, series), options).items[0].forecast;
const shareWrong = (units, truth) => sum(units.map((each, at) => Math.abs(each - truth[at]))) / sum(truth);

const wave = (month) => 100 + 50 * Math.sin((Math.PI * month) / 6);
const christmas = (month) => (month % 12 === 11 ? 400 : 100);

test.each([
  ['a level', () => 40, 6, 0, /^About 40 a month, with no trend\. No season\.$/],
  ['a trend from six months', (month) => 100 + 5 * month, 6, 0.03, /rising \d+% in a year\. No season/],
  ['a trend from one year', (month) => 100 + 5 * month, 12, 0.03, /rising \d+% in a year\. No season/],
  ['a decline', (month) => 400 - 5 * month, 36, 0.04, /falling \d+%/],
  ['a wave', wave, 36, 0.02, /Its own season peaks at 1\.5 times that, in the month from 2023-04-01/],
  ['Christmas', christmas, 24, 0.02, /peaks at 3\.2 times that, in the month from 2022-12-01/],
  ['a wave on a trend', (month) => wave(month) * (1 + month / 50), 48, 0.06, /rising.*own season/],
  ['a summer item', (month) => (month % 12 >= 5 && month % 12 <= 7 ? 100 : 0), 36, 0.06, /own season/],
])('%s is followed, and named', (_, demand, months, tolerance, words) => {
  const { units, found } = first('month', { A: range(months, demand) });
  const truth = range(12, (ahead) => demand(months + ahead));
  expect(shareWrong(units, truth)).toBeLessThanOrEqual(tolerance + 1e-12);
  expect(found).toMatch(words);
});

test("one year is enough for a list's season, which a new item takes on", () => {
  const { poisson } = randomSource(1);
  const others = named(range(30, () => range(12, (month) => poisson(christmas(month) / 5))));
  const { units, found } = first('month', { New: range(12, (month) => (month < 8 ? 0 : christmas(month))), ...others });
  expect(units[11] / units[5]).toBeGreaterThan(2.5);
  expect(found).toMatch(/The list's season/);
});

test('an item keeps out of a season that it has shown it does not share', () => {
  const { units } = first('month', { Flat: range(24, () => 100), ...named(range(20, () => range(24, christmas))) });
  expect(
    shareWrong(
      units,
      range(12, () => 100),
    ),
  ).toBeLessThan(0.03);
});

test('daily sales follow the weekday', () => {
  const week = [20, 20, 20, 20, 30, 0, 0];
  const { units, found } = first('day', { A: range(70, (day) => week[day % 7]) }, { periods: 7 });
  expect(shareWrong(units, week)).toBeLessThan(0.03);
  expect(found).toMatch(/weekdays/);
});

test('the typical error is that of the noise, and a little more', () => {
  const { normal } = randomSource(2);
  const { items } = forecast(wide('week', named(range(40, () => range(100, () => 100 + 10 * normal())))));
  const errors = items.map((item) => item.forecast.typical_error);
  expect(sum(errors) / errors.length).toBeGreaterThan(10);
  expect(sum(errors) / errors.length).toBeLessThan(11);
});

test('stopped, unsold, short and unknown histories each say so in their own row', async () => {
  const steady = range(24, (month) => 10 + (month % 3));
  const rows = records(
    await SSCM.FORECAST(
      wide('month', {
        Stopped: steady.map((units, month) => (month < 18 ? units : 0)),
        Never: range(24, () => 0),
        Short: range(24, (month) => (month < 23 ? 'NA' : 5)),
        Gaps: steady.map((units, month) => (month % 5 === 2 ? 'NA' : units)),
      }),
      1,
    ),
  );
  expect(rows).toMatchObject([
    {
      '2022-01-01': 0,
      found: 'Not selling.',
      notes: expect.stringMatching(/stopped selling: nothing in the last 6 months/),
    },
    { '2022-01-01': 0, notes: expect.stringMatching(/No sales/) },
    { '2022-01-01': notAvailable(/needs at least two\. Add earlier sales/) },
    { '2022-01-01': expect.closeTo(11, 0), notes: expect.stringMatching(/Left out 5 months/) },
  ]);
});

test('periods with no dates are counted on, and a bad number of periods is refused', async () => {
  const history = [
    ['Item', 'Week 7', 'Week 8', 'Week 9'],
    ['A', 3, 3, 3],
  ];
  expect((await SSCM.FORECAST(history, 2))[0].slice(1, 3)).toEqual(['Week 10', 'Week 11']);
  expect(await SSCM.FORECAST(history, 1.5)).toEqual(badValue(/whole number from 1/));
});

test("FIT gives the coming year as a fuzzy demand, which the paper's models plan on", async () => {
  const { normal } = randomSource(3);
  const history = wide('month', { A: range(36, (month) => 20 + month / 2 + normal()) });
  const fitted = await SSCM.FIT(history, null, null, 'forecast');
  const [year] = records(fitted);
  expect(year.demand).toBeCloseTo(sum(forecast(history).items[0].forecast.units), 9);
  const truth = sum(range(12, (ahead) => 20 + (36 + ahead) / 2));
  expect(Math.abs(year.demand - truth)).toBeLessThan(year.demand_spread_above);
  expect(year.demand_spread_above).toBeLessThan(0.15 * truth);
  const [plan] = records(await SSCM.SOLVE_TABLE(fitted, 'B1', Object.entries(PAPER), 'planning_demand'));
  expect(plan.planning_demand).toBeCloseTo(year.demand, 9);
  expect(await SSCM.FIT(history, null, null, 'guess')).toEqual(badValue(/"level" or "forecast"/));
});
