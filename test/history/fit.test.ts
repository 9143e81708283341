import { fit } from '../../src/demand/fit';
import { loadCases } from '../support/cases';
import { expectClose } from '../support/expect';

const CASES = loadCases('history');
const STEADY = CASES[0].series;
const months = (count, sold) => Array.from({ length: count }, (_, month) => sold(month));

test.each(CASES)('reference fit %#', ({ series, period, expected }) => {
  const fitted = fit(series, period);
  for (const [name, value] of Object.entries(expected.fit)) {
    if (typeof value === 'string') expect(fitted[name]).toBe(value);
    else expectClose(fitted[name], value, 1e-9, name);
  }
});

test('a half-life of 0 gives AVERAGE and STDEV.S', () => {
  const { demand, demand_std_dev } = fit([2, 4, 4, 4, 5, 5, 7, 9], 'quarter', 0);
  expectClose(demand, 4 * 5, 1e-14);
  expectClose(demand_std_dev, 2 * Math.sqrt(32 / 7), 1e-14);
});

test('an unknown period is left out, yet ages those before it', () => {
  // The weights are 1/4 and 1.
  const fitted = fit([10, null, 20], 'month', 1);
  expectClose(fitted.demand, 12 * 18, 1e-14);
  expect(fitted).toMatchObject({ periods: 2, notes: expect.stringMatching(/1 month with unknown sales/) });
});

test('two periods keep their deviation under any weights', () => {
  expectClose(fit([10, 20], 'year', 0.1).demand_std_dev, Math.sqrt(50), 1e-12);
});

test('level sales have no deviation, and no sales no pattern', () => {
  expect(fit(Array(24).fill(0.1), 'month')).toMatchObject({ demand_std_dev: 0, pattern: 'smooth', notes: 'OK' });
  expect(fit([0, 0, 0], 'week')).toMatchObject({ demand: 0, demand_spread_above: 0, pattern: 'none' });
});

test.each([
  [/^A short history/, [5, 6, 4, 5]],
  [/^Sales show a rising trend[^.]*\.$/, months(24, (month) => STEADY[month] + month)],
  [/^Sales show a falling trend[^.]*\.$/, months(12, (month) => 60 + STEADY[month] - 3 * month)],
  [/^Sales show a season[^.]*\.$/, months(24, (month) => 20 + STEADY[month] + 15 * Math.sin((month * Math.PI) / 6))],
  [/trend.*season/, months(36, (month) => 20 + STEADY[month % 24] + month + (month % 12 === 11 ? 25 : 0))],
  [/^An outlier dominates: 90 /, months(24, (month) => (month === 20 ? 90 : STEADY[month]))],
  [/^The item looks new.* 16 months/, months(24, (month) => (month < 16 ? 0 : STEADY[month]))],
  [/^The item looks dead.* 6 months/, months(24, (month) => (month < 18 ? STEADY[month] : 0))],
])('notes say %s', (note, series) => {
  expect(fit(series, 'month').notes).toMatch(note);
});

test('level demand of any pattern raises no alarm', () => {
  const alarms = CASES.map(({ series, period }) => fit(series, period).notes).filter((notes) =>
    /trend|season|short|dead/.test(notes),
  );
  expect(alarms).toEqual([]);
});

test.each([
  [[[5], 'month'], /1 month of known sales.*at least two/],
  [[[5, -1], 'month'], /month 2 are -1/],
  [[[5, NaN], 'week'], /week 2 are NaN/],
  [[[5, 6], 'fortnight'], /"fortnight".*day, week, month, quarter or year/],
  [[[5, 6], 'month', -1], /half-life is -1/],
  [[[5, 6], 'month', 1e-9], /half-life is so short/],
  [[[1e300, 6], 'month'], /too large/],
])('%j is refused', (given, message) => {
  expect(() => fit(...given)).toThrow(message);
});
