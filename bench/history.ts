// `sscm fit` on long files of transactions, and our splitting of CSV beside a library's.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { recordsOf } from '../src/hosts/files/records';
import { duration, measureLongCall, median, printTable, ratio } from './measure';
import { EARLIER, NOW } from './releases';

const SIZES = [1_000_000, 2_000_000];
const ITEMS = 5_000;
const DAYS = 730;
const SAMPLES = 3;
const REPORT_PEAK = 'process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

/** Two years of sales in no order, each with its time of day, a customer and a price. */
function transactions(rows) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const lines = ['Date,SKU,Customer,Quantity,Unit price'];
  for (let row = 0; row < rows; row++) {
    const time = new Date(Date.UTC(2024, 0, 1 + below(DAYS), 0, below(1440))).toISOString().slice(0, 16);
    lines.push(`${time},SKU-${below(ITEMS)},C${below(500)},${1 + below(20)},${below(9000) / 100}`);
  }
  return lines.join('\n');
}

/** The whole command, in a process of its own so that the peak is its own. */
function fitOnce(folder, release) {
  const main = join(release.folder, 'lib/cli/main.js');
  const [hook, sales, fits] = ['peak.js', 'sales.csv', 'fits.csv'].map((name) => join(folder, name));
  writeFileSync(hook, REPORT_PEAK);
  const start = performance.now();
  const run = spawnSync(process.execPath, ['-r', hook, main, 'fit', sales, '-o', fits, '--force'], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(run.stderr);
  const items = readFileSync(fits, 'utf8').trim().split('\n').length - 1;
  if (items !== ITEMS) throw new Error(`${release.version} fitted ${items} items.`);
  return { seconds, megabytes: Number(run.stdout) / 1024 };
}

/** The releases take turns. 1.0.0 had no histories. */
function fitRows(folder, lines) {
  writeFileSync(join(folder, 'sales.csv'), transactions(lines));
  const releases = [NOW, ...EARLIER.filter(({ version }) => version !== '1.0.0')];
  const rounds = Array.from({ length: SAMPLES }, () => releases.map((release) => fitOnce(folder, release)));
  const typical = (index, figure) => median(rounds.map((round) => round[index][figure]));
  return releases.map(({ version }, index) => [
    lines.toLocaleString('en-US'),
    version,
    `${duration(typical(index, 'seconds'))}, ${ratio(typical(index, 'seconds') / typical(0, 'seconds'))}`,
    `${Math.round(typical(index, 'megabytes'))} MB, ${ratio(typical(index, 'megabytes') / typical(0, 'megabytes'))}`,
  ]);
}

export async function compareHistories() {
  const folder = mkdtempSync(join(tmpdir(), 'sscm-bench-'));
  try {
    printTable(`\`sscm fit\` on the sales of ${ITEMS.toLocaleString('en-US')} items`, [
      ['Lines', 'Version', 'Time', 'Peak memory'],
      ...SIZES.flatMap((lines) => fitRows(folder, lines)),
    ]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  const text = transactions(200_000);
  const ours = await measureLongCall(() => recordsOf(text, ',', { keeps: false }).records.length);
  const theirs = await measureLongCall(() => parse(text).length);
  if (ours.result !== theirs.result) throw new Error('The parsers disagree on the number of lines.');
  console.log(`\ncsv-parse takes ${ratio(theirs.seconds / ours.seconds)} as long as SSCM to split 200,000 lines.`);
}
