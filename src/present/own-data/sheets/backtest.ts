// What the plan would have done on the planner's own sales: over all items, and for one of them period by period.
import { SalesHistory } from '../../../import/history/history';
import { attemptJob, failed, type PlanningError } from '../../../model/errors';
import type { Job } from '../../../model/job';
import { counted } from '../../../model/text';
import { backtestJob, type BacktestRun, itemsToTest, type Score } from '../../../planning/backtest';
import { absolute, qualified } from '../../sheets/address';
import type { Content } from '../../sheets/description';
import { PERCENT, WHOLE } from '../../sheets/number-formats';
import { formula, offset, quoted, Sheet } from '../../sheets/sheet';
import { sentenceOf } from '../../wording';
import { replannedScores, verdictOf } from '../../wording/verdict';
import { placeInCopy, type Review, rowsUnderHeader, type Trial } from '../review';
import { GROWN } from './growth';
import { UNITS } from './parts';
import type { PlanSheet } from './plan';

const [SCORES, PICKER, POLICY, PATH] = ['B7', 'C15', 'B17', 'B20'];
const percent = (share: number | ''): string => `${(100 * Number(share)).toFixed(1)}%`;

/** An error is returned, not thrown: a history may be too short to test, and yet long enough to plan on. */
export function* backtestOf({ dataset }: Trial, onItem: () => void): Job<BacktestRun | PlanningError> {
  const job = attemptJob(backtestJob(itemsToTest(dataset), dataset.history!.period));
  for (let step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    yield onItem();
  }
}

function writeScores(sheet: Sheet, { result: test, caveats }: BacktestRun, { labels }: SalesHistory): string {
  const { plan, spreadsheet, today, plan_beside_today: beside, periods_planned: planned, period } = test;
  const scores: [string, Score | undefined][] = [
    ["SSCM's plan", plan],
    ['Usual spreadsheet formula', spreadsheet],
    ["Today's policy", today],
    ["SSCM's plan, same items", beside],
    ...replannedScores(test.replanned),
  ];
  const rows = scores.flatMap(([name, score]) =>
    score
      ? [[name, score.promised || null, score.fill_rate, score.average_stock, score.orders, score.items] as Content[]]
      : [],
  );
  sheet.write(SCORES, [
    ['Policy', 'Promised', 'Fill rate delivered', 'Stock per item', 'Orders per item', 'Items'],
    ...rows,
  ]);
  sheet.table(SCORES, rows.length, [undefined, PERCENT, PERCENT, UNITS, UNITS, WHOLE]);
  sheet.rowHeights[7] = 32;
  const left = test.items.flatMap((item) => ('left_out' in item ? item : []));
  if (left.length > 0)
    sheet.put(
      'B6',
      `Left out: ${counted(left.length, 'item')}, such as ${left[0]!.item}. ${left[0]!.left_out}`,
      'note',
    );
  const finding =
    `Planned on the ${counted(planned, period)} to ${labels[planned - 1]} and replayed on the next ${test.periods_replayed}, ` +
    `the plan promised ${percent(plan.promised)} of demand from stock, and delivered ${percent(plan.fill_rate)}.`;
  sheet.rowHeights[6] = left.length > 0 ? 18 : 6;
  return [...(test.replanned ? verdictOf(test.replanned) : []), finding, ...caveats.map(sentenceOf)].join(' ');
}

/** The name, as the plan shows it, of the item that ran shortest, or else of the first. */
function itemToShow(test: BacktestRun | PlanningError, { dataset: { table, nameColumn } }: Trial): Content {
  const tried = failed(test) ? [] : test.result.items.flatMap((item) => ('plan' in item ? item : []));
  const worst = tried.reduce((most, each) => (each.plan.units_short > most.plan.units_short ? each : most), tried[0]!);
  const names = table.itemRows.map((row) => table.range[row]![nameColumn ?? -1] as string | number | undefined);
  return names.find((name) => String(name).trim() === String(worst?.item)) ?? names[0] ?? 'No. 1';
}

function writePolicy(
  sheet: Sheet,
  { place, results }: PlanSheet,
  review: Review,
  { dataset, defaults }: Trial,
): string {
  const there = (range: string): string => qualified({ sheet: place.plan.sheet, range });
  const picked = (range: string): Content =>
    formula(`INDEX(${there(range)},XMATCH(${absolute(PICKER)},${there(results.names)}))`);
  const timing = dataset.table.columns
    .filter(({ input }) => input.name === 'review_period' || input.name === 'days_per_year')
    .map(({ index }) => placeInCopy(review, index))
    .map((at) => [
      review.table!.used.columns[at]!.heading,
      picked(offset(place.items.range, 1, at, rowsUnderHeader(dataset))),
    ]);
  const asked = review.questions.findIndex(({ input }) => input === 'review_period') + 1;
  const columns = [
    ['Item', formula(absolute(PICKER))],
    ['Order quantity', picked(results.column('order_quantity'))],
    ['Reorder point', picked(results.column('reorder_point'))],
    ['Lead time (days)', picked(results.column('lead_time_days'))],
    ...timing,
    ...(asked === 0 ? [] : [[defaults[asked]![0], formula(`SUM(${there(offset(place.defaults.range, asked, 1))})`)]]),
  ] as Content[][];
  sheet.table(POLICY, 1, [undefined, ...columns.slice(1).map(() => UNITS)]);
  sheet.rowHeights[17] = 32;
  return absolute(
    sheet.write(
      POLICY,
      [0, 1].map((row) => columns.map((column) => column[row]!)),
    ),
  );
}

export function backtestSheet(
  name: string,
  plan: PlanSheet,
  review: Review,
  trial: Trial,
  test: BacktestRun | PlanningError,
): Sheet {
  const history = trial.dataset.history!;
  const sheet = new Sheet(name, 'Would the plan have worked?', 'A test on sales that the plan had not seen.', [
    26,
    ...Array<number>(6).fill(12),
    2,
  ]);
  sheet.rowHeights[3] = sheet.rowHeights[6] = 6;
  const finding = failed(test) ? `There is no backtest. ${test.message}` : writeScores(sheet, test, history);
  sheet.paragraph('B4:H4', finding, Math.max(54, 18 * Math.ceil(finding.length / 80)), 'headline');
  if (!failed(test) && test.result.replanned?.verdict === 'missed') sheet.style('B4:H4', 'bad');
  const { defaults } = plan.place;
  const unchanged = trial.defaults
    .slice(1)
    .map(
      ([, value], row) =>
        `SUM(${qualified({ ...defaults, range: offset(defaults.range, row + 1, 1) })})=${Number(value)}`,
    );
  const fixed = 'The test is a record of your data when the plan was made. The chart of stock is live.';
  const isWhole = `${qualified(plan.place.outgrown!)}<>"${GROWN}"`;
  const stale = 'Your rows or the assumptions have changed since this test. Plan from your data again to renew it.';
  sheet.put('B5', formula(`IF(AND(${[isWhole, ...unchanged].join(',')}),${quoted(fixed)},${quoted(stale)})`), 'note');

  sheet.put('B14', "One item's stock under the plan", 'section');
  sheet.put(offset(PICKER, 0, -1), 'Item');
  sheet.put(PICKER, itemToShow(test, trial), 'input');
  sheet.put(
    offset(PICKER, 0, 1),
    'Type any item. The plan is replayed on all the sales that it was fitted to.',
    'note',
    'indented',
  );
  const policy = writePolicy(sheet, plan, review, trial);
  const periods = history.labels.length;
  sheet.put(PATH, formula(`SSCM.STOCK_PATH(${qualified(plan.sales!.at)},${policy}${plan.sales!.period})`));
  sheet.write(offset(PATH, 0, 6), [['No.'], ...history.labels.map((_, index) => [index + 1])]);
  sheet.table(PATH, periods, [undefined, UNITS, UNITS, UNITS, '#,##0.0', UNITS, WHOLE]);
  const column = (index: number): string => offset(PATH, 1, index, periods);
  sheet.charts.push({
    kind: 'scatter',
    title: "One item's stock and shortages",
    xTitle: `Number of the ${history.period}, from ${history.labels[0]}`,
    yTitle: 'Units',
    yFormat: WHOLE,
    series: [
      { name: `Stock at the end of the ${history.period}`, x: column(6), y: column(4) },
      { name: 'Units short', x: column(6), y: column(5) },
    ],
    over: 'J4:S22',
  });
  return sheet;
}
