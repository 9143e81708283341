// Made-up sales, from a seed.

export function randomSource(seed) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const poisson = (mean) => {
    if (mean > 50) return Math.max(0, Math.round(mean + Math.sqrt(mean) * normal()));
    let count = 0;
    for (let product = uniform(); product > Math.exp(-mean); product *= uniform()) count++;
    return count;
  };
  return { uniform, normal, poisson };
}

export const range = (count, value = (index) => index) => Array.from({ length: count }, (_, index) => value(index));

const STARTS = {
  month: (index) => Date.UTC(2020, index),
  week: (index) => Date.UTC(2020, 0, 6 + 7 * index),
  day: (index) => Date.UTC(2020, 0, 6 + index),
};

/** The first day of a period. Months start in January 2020, and weeks and days on Monday the 6th. */
export const dateOf = (period, index) => new Date(STARTS[period](index)).toISOString().slice(0, 10);
export const serialOf = (date) => Date.parse(date) / 86_400_000 + 25_569;

/** A wide table of each named series, from period `first` on. */
export function wide(period, series, first = 0) {
  const rows = Object.entries(series).map(([name, units]) => [name, ...units]);
  return [['Item', ...range(rows[0].length - 1, (index) => dateOf(period, first + index))], ...rows];
}

export const named = (list) => Object.fromEntries(list.map((series, index) => [`P${index}`, series]));
