// How `sscm fit` grows with the rows of a file of transactions.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { duration, median } from './measure';

const MAIN = join(__dirname, '../lib/cli/main.js');
const SIZES = [100_000, 1_000_000];
const ROWS_PER_ITEM = 200;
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
    lines.push(`${time},SKU-${below(rows / ROWS_PER_ITEM)},C${below(500)},${1 + below(20)},${below(9000) / 100}`);
  }
  return lines.join('\n');
}

/** The whole command, in a process of its own so that the peak is its own. */
function fitOnce(folder, rows) {
  const [hook, sales, fits] = ['peak.js', 'sales.csv', 'fits.csv'].map((name) => join(folder, name));
  writeFileSync(hook, REPORT_PEAK);
  const start = performance.now();
  const run = spawnSync(process.execPath, ['-r', hook, MAIN, 'fit', sales, '-o', fits, '--force'], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(run.stderr);
  const items = readFileSync(fits, 'utf8').trim().split('\n').length - 1;
  if (items !== rows / ROWS_PER_ITEM) throw new Error(`${rows} rows gave ${items} items.`);
  return { items, seconds, megabytes: Number(run.stdout) / 1024 };
}

/** The lines of a titled table. */
export function historyLines() {
  const folder = mkdtempSync(join(tmpdir(), 'sscm-bench-'));
  try {
    const results = SIZES.map((rows) => {
      writeFileSync(join(folder, 'sales.csv'), transactions(rows));
      const runs = Array.from({ length: SAMPLES }, () => fitOnce(folder, rows));
      const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
      return { rows, items: runs[0].items, seconds: median(runs.map(({ seconds }) => seconds)), peak };
    });
    const table = [
      ['Rows', 'Items', 'Time', 'Against the first', 'Peak memory'],
      Array(5).fill('---'),
      ...results.map(({ rows, items, seconds, peak }) => [
        rows.toLocaleString('en-US'),
        items.toLocaleString('en-US'),
        duration(seconds),
        `${(seconds / results[0].seconds).toFixed(1)}×`,
        `${Math.round(peak)} MB`,
      ]),
    ];
    return ['', '`sscm fit` on a CSV file of transactions', '', ...table.map((row) => `| ${row.join(' | ')} |`)];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
