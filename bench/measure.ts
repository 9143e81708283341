import { relativeError } from '../test/support/cases';

const MISS = 1e-6;
const SAMPLE_SECONDS = 0.01;
const SAMPLES = 5;

export const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];

function secondsFor(action, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) action();
  return (performance.now() - start) / 1000;
}

/** The median time of one call, from samples long enough for the clock. */
export function secondsPerCall(action) {
  let calls = 1;
  while (secondsFor(action, calls) < SAMPLE_SECONDS) calls *= 2;
  return median(Array.from({ length: SAMPLES }, () => secondsFor(action, calls))) / calls;
}

/** The heap in use once garbage is collected, in megabytes. */
export function liveMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

/** The median time of a long call, and its result. */
export async function measureLongCall(action, samples = SAMPLES) {
  const seconds = [];
  let result;
  for (let sample = 0; sample < samples; sample++) {
    const start = performance.now();
    result = await action();
    seconds.push((performance.now() - start) / 1000);
  }
  return { seconds: median(seconds), result };
}

export function duration(seconds) {
  const [scale, unit] = seconds < 1e-3 ? [1e6, 'µs'] : [1e3, 'ms'];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

export const medianSeconds = (results) => median(results.map(({ seconds }) => seconds));
export const ratio = (times) => `${Number(times.toPrecision(2)).toLocaleString('en-US')}×`;

export function misses(found, cases) {
  const missed = found.filter(({ cost }, index) => !(relativeError(cost, cases[index].expected.total_cost) <= MISS));
  return `${missed.length} of ${cases.length}`;
}

export function printTable(title, [header, ...rows]) {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
