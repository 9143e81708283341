// FORECAST beside statsforecast, and ORDERS beside SOLVE_TABLE, on generated sales.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { SSCM } from '../test/support/add-in';
import { pythonWith } from '../test/support/programs';
import { named, randomSource, range, wide } from '../test/support/sales';
import { duration, median, printTable, ratio } from './measure';

const [MONTHS, MONTHLY_ITEMS, WEEKS] = [72, 200, 104];
const DEFAULTS = Object.entries({
  'Lead time (weeks)': 2,
  'Review period (weeks)': 1,
  ordering_cost: 20,
  retailer_holding_cost: 5,
  min_fill_rate: 0.95,
});

/** Items of many sizes, each with its own trend, its own share in one season, and noise beyond Poisson's. */
function sales(items, periods, perYear, smallest) {
  const { uniform, normal, poisson } = randomSource(24);
  return range(items, () => {
    const [level, growth, swing] = [smallest * 200 ** uniform(), 0.1 * normal(), uniform()];
    return range(periods, (time) => {
      const years = time / perYear;
      return poisson(level * Math.exp(growth * years + 0.5 * swing * Math.cos(2 * Math.PI * years) + 0.2 * normal()));
    });
  });
}

/** In the processor's time, which other work on the machine disturbs least. */
async function processorTime(call) {
  const before = process.cpuUsage();
  const result = await call();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, result };
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The mean absolute error of the last year, over that of repeating the year before in the months before it. */
function scaledError(series, forecasts) {
  const errorOf = (units, forecast) =>
    mean(forecast.map((each, ahead) => Math.abs(each - units[MONTHS + ahead]))) /
    mean(range(MONTHS - 12, (month) => Math.abs(units[month + 12] - units[month])));
  return mean(series.map((units, item) => errorOf(units, forecasts[item]))).toFixed(3);
}

export async function compareForecasts() {
  const python = pythonWith('statsforecast');
  if (!python)
    console.log('\nstatsforecast is absent. Install it from conda-forge, and name its Python in SSCM_PYTHON.');
  const series = sales(MONTHLY_ITEMS, MONTHS + 12, 12, 10);
  const past = series.map((units) => units.slice(0, MONTHS));
  const history = wide('month', named(past));
  const runs = [];
  for (let run = 0; run < 25; run++) runs.push(await processorTime(() => SSCM.FORECAST(history)));
  const [seconds, { result }] = [median(runs.map((run) => run.seconds)), runs[0]];
  const script = join(__dirname, 'statsforecast_baseline.py');
  const methods = {
    FORECAST: { seconds, forecasts: result.slice(1).map((row) => row.slice(1, 13)) },
    ...(python && JSON.parse(execFileSync(python, ['-B', script], { input: JSON.stringify(past), encoding: 'utf8' }))),
  };
  printTable(`A year's forecast from ${MONTHS} months`, [
    ['Method', 'Per item', 'Against FORECAST', 'MASE'],
    ...Object.entries(methods).map(([name, each]) => [
      name,
      duration(each.seconds / MONTHLY_ITEMS),
      ratio(each.seconds / seconds),
      scaledError(series, each.forecasts),
    ]),
  ]);
}

export async function compareOrders() {
  const calls = [1000, 10_000].flatMap((count) => {
    const series = named(sales(count, WEEKS, 52, 0.3));
    const history = wide('week', series);
    const items = [['Item', 'On hand'], ...Object.entries(series).map(([name, units]) => [name, 4 * units.at(-1)])];
    return [() => SSCM.ORDERS(items, DEFAULTS, history), () => SSCM.SOLVE_TABLE(items, 'R', DEFAULTS, null, history)];
  });
  // They take turns, so that all meet the same load on the machine.
  const samples = calls.map(() => []);
  for (let round = 0; round < 5; round++) {
    for (const [place, call] of calls.entries()) {
      const { seconds, result } = await processorTime(call);
      if (!result.slice(1).every(([figure]) => figure >= 0)) throw new Error('An item has no result.');
      samples[place].push(seconds);
    }
  }
  const [few, fewSteady, many, manySteady] = samples.map(median);
  printTable(
    `ORDERS on ${WEEKS} weeks; the peak memory so far is ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    [
      ['Items', 'Time', 'Against SOLVE_TABLE', 'Against 1,000 items'],
      ['1,000', duration(few), ratio(few / fewSteady), ratio(1)],
      ['10,000', duration(many), ratio(many / manySteady), ratio(many / few)],
    ],
  );
}
