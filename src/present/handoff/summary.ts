import { EXPRESS_OPTIONS } from '../../model/choices/deliveries';
import { type NumericOutputName, OUTPUT } from '../../model/outputs';
import { VERSION } from '../../model/version';
import { ONE_PAGE } from '../sheets/description';
import { inCurrency } from '../sheets/money';
import { outputFormat, WHOLE, withUnit } from '../sheets/number-formats';
import { describeModelFormula, recommendationFormula } from '../sheets/recommendation';
import { formula, offset, quoted, Sheet } from '../sheets/sheet';
import { writeCooperation, writeStrategies } from './chain/summary';
import { checkCell, CHECKS } from './checks';
import { DOUBTS, IN_DOUBT, IS_SOUND } from './doubts';
import { resultName } from './figures';
import { definedName, expand } from './formulas/notation';
import type { Subject } from './optimiser';
import type { Results } from './results';

const LEADING_FIGURES: readonly NumericOutputName[] = ['total_cost', 'order_quantity', 'reorder_point'];
const CHAIN_FIGURES: readonly NumericOutputName[] = [
  ...LEADING_FIGURES,
  'production_rate',
  'shipments',
  'safety_stock',
  'fill_rate',
  'emissions',
];
const BOUGHT_FIGURES: readonly NumericOutputName[] = [
  ...LEADING_FIGURES,
  'safety_stock',
  'fill_rate',
  'service_level',
  'orders_per_year',
  'days_of_supply',
  'annual_purchases',
  'unit_price',
  'stock_value',
  'emissions',
];
const COLUMNS = 8;
const CHART_ROWS = 20;

/** Which further choices the inputs leave open. */
const OPEN = {
  express: expand(`${EXPRESS_OPTIONS.map(({ delay }) => `[${delay}]`).join('+')}>0`),
  recycling: expand('[max_recycled_share]>0'),
  stock: expand('ISNUMBER([on_hand])'),
};

function across(row: number): string {
  return offset(`B${row}`, 0, 0, 1, COLUMNS);
}

function writeKeyFigures(sheet: Sheet, { model, currency }: Subject): void {
  (model === 'R' ? BOUGHT_FIGURES : CHAIN_FIGURES).forEach((name, index) => {
    const row = 9 + 2 * Math.floor(index / 4);
    const tile = offset(`B${row}`, 0, 2 * (index % 4), 1, 2);
    const { label, unit } = OUTPUT[name];
    const isWorstCase = model === 'R' ? '[demand_distribution]="worst case"' : '[demand_distribution]<>"normal"';
    const share = formula(expand(`"${label}"&IF(${isWorstCase}," (worst case)","")`));
    const plain = unit === 'per year' || unit === 'days' ? label : withUnit(OUTPUT[name], currency);
    sheet.paragraph(tile, unit === 'share' ? share : plain, 17, 'note');
    sheet.paragraph(offset(tile, 1, 0, 1, 2), formula(resultName(name)), 27, 'figure');
    sheet.format(offset(tile, 1, 0), unit === '$/year' || unit === '$' ? WHOLE : outputFormat(name)!);
  });
}

function writeCharts(sheet: Sheet, row: number, { model, currency }: Subject, results: Results): void {
  const axis = { yTitle: inCurrency('$/year', currency), yFormat: WHOLE };
  sheet.charts.push(
    {
      kind: 'bar',
      title: model === 'R' ? 'Costs besides the purchases' : 'Where the money goes',
      xTitle: 'Cost',
      ...axis,
      fromZero: true,
      series: [results.costSeries()],
      over: offset(`B${row}`, 0, 0, CHART_ROWS, COLUMNS / 2),
    },
    {
      kind: 'scatter',
      title: results.curveTitle,
      xTitle: results.curveLabel,
      xFormat: WHOLE,
      ...axis,
      series: results.curveSeries(),
      over: offset(`B${row}`, 0, COLUMNS / 2, CHART_ROWS, COLUMNS / 2),
    },
  );
}

function writeChecks(sheet: Sheet, row: number): void {
  sheet.put(`B${row}`, 'Checks', 'section');
  const rows = CHECKS.map(({ key, label, remedy }) => {
    const passed = key === 'agrees' ? 'IF(check_unchanged,"OK","Does not apply: the inputs have changed.")' : '"OK"';
    const verdict = formula(`IF(${checkCell(key)},${passed},${quoted(`FAILED. ${remedy}`)})`);
    return [label, null, null, verdict, null, null, null, null];
  });
  const range = sheet.write(`B${row + 1}`, rows, 'body', 'note');
  sheet.highlights.push({ range, when: `LEFT($E${row + 1},6)="FAILED"`, style: 'bad' });
}

function writeLiveVerdict(sheet: Sheet): void {
  const failure = 'A check has FAILED, so this may not be the cheapest plan. See the checks below. ';
  const sound = 'All checks pass. Change any input on the Inputs sheet, and this page re-optimises.';
  const verdict = `IF(sscm_checks_pass,"","${failure}")&IF(${IN_DOUBT},"This plan is in doubt. "&${DOUBTS},IF(sscm_checks_pass,"${sound}",""))`;
  sheet.paragraph(across(6), formula(verdict), 62, 'good');
  sheet.rowHeights[7] = 3;
}

function writeFrozenVerdict(sheet: Sheet, { doubts }: Subject): void {
  const record = `A frozen record, made by SSCM ${VERSION}. It holds values only, and does not recalculate.`;
  if (doubts) {
    sheet.paragraph(across(6), `This plan is in doubt. ${doubts}`, 62, 'bad');
    sheet.style(across(4), 'bad');
    sheet.paragraph(across(7), record, 16, 'subtitle');
  } else {
    sheet.paragraph(across(6), record, 20, 'subtitle');
    sheet.paragraph(across(7), formula(`${definedName('notes')}&""`), 27, 'note');
  }
}

/** One printable page. `live` tells the workbook that re-optimises from the values-only copy. */
export function summarySheet(subject: Subject, results: Results, live: boolean): Sheet {
  const bought = subject.model === 'R';
  const sheet = new Sheet(
    'Summary',
    bought ? 'Reorder plan' : 'Supply-chain plan',
    '',
    Array<number>(COLUMNS).fill(13),
  );
  sheet.put('B2', formula(describeModelFormula('sscm_model')));

  const words = recommendationFormula(resultName, { bought, open: OPEN, currency: subject.currency });
  const isUnsound = live ? `NOT(${IS_SOUND})` : subject.doubts ? 'TRUE' : 'FALSE';
  const doubt = `IF(${isUnsound},"IN DOUBT: see the line below. ","")&`;
  sheet.paragraph(
    across(4),
    formula(`IFERROR(${doubt}${words},"There is no answer for these inputs: see the checks on the Summary.")`),
    70,
    'headline',
  );
  (live ? writeLiveVerdict : writeFrozenVerdict)(sheet, subject);
  for (const row of [3, 5]) sheet.rowHeights[row] = 6;
  sheet.rowHeights[8] = 3;
  sheet.names.push({ name: definedName('recommendation'), range: 'B4' }, { name: definedName('status'), range: 'B6' });

  writeKeyFigures(sheet, subject);
  if (!bought) {
    writeStrategies(sheet, 'B14', subject, results, live);
    writeCooperation(sheet, 'B22', subject, live);
  }
  const charts = bought ? 16 : 29;
  writeCharts(sheet, charts, subject, results);
  if (live) {
    writeChecks(sheet, charts + CHART_ROWS + 1);
    for (const row of [4, 6]) sheet.highlights.push({ range: across(row), when: isUnsound, style: 'bad' });
  }
  sheet.print = ONE_PAGE;
  return sheet;
}
