import { type NumericOutputName, OUTPUT } from '../model/outputs';
import { VERSION } from '../model/version';
import { outputFormat, WHOLE } from '../sheets/number-formats';
import { amountFormula, describeModelFormula, recommendationFormula } from '../sheets/recommendation';
import { formula, offset, quoted, Sheet } from '../sheets/sheet';
import { checkCell, CHECKS } from './checks';
import { definedName, STRATEGIES, STRATEGY_LABELS } from './notation';
import { COST_SERIES, result, SHIPMENT_SERIES } from './results';

const KEY_FIGURES: readonly NumericOutputName[] = [
  'total_cost',
  'order_quantity',
  'reorder_point',
  'production_rate',
  'shipments',
  'safety_stock',
  'fill_rate',
  'emissions',
];
const COMPARED: readonly NumericOutputName[] = [
  'total_cost',
  'backorder_discount',
  'investment',
  'lost_share',
  'emissions',
];
const COLUMNS = 8;

function across(row: number): string {
  return offset(`B${row}`, 0, 0, 1, COLUMNS);
}

function writeKeyFigures(sheet: Sheet): void {
  KEY_FIGURES.forEach((name, index) => {
    const row = 9 + 2 * Math.floor(index / 4);
    const tile = offset(`B${row}`, 0, 2 * (index % 4), 1, 2);
    const { label, unit } = OUTPUT[name];
    sheet.paragraph(tile, unit === 'share' ? `${label} (worst case)` : `${label} (${unit})`, 17, 'note');
    sheet.paragraph(offset(tile, 1, 0, 1, 2), formula(definedName(name)), 27, 'figure');
    sheet.format(offset(tile, 1, 0), name === 'total_cost' ? WHOLE : outputFormat(name)!);
  });
}

function writeComparison(sheet: Sheet, live: boolean): void {
  const [discount, invest] = STRATEGIES.map((strategy) => result(strategy, 'total_cost')) as [string, string];
  const saving = amountFormula(`ABS(${discount}-${invest})`);
  const verdict = `IF(ABS(${discount}-${invest})<0.005,"The two cost the same.",IF(${invest}<${discount},"Investing","Discounting")&" is cheaper, by $"&${saving}&" a year.")`;
  const sure = live
    ? `IF(AND(check_all_B,check_all_L),${verdict},"Not certain: a check fails for one of the two.")`
    : verdict;
  sheet.put('B14', 'Discount or invest?', 'section');
  sheet.put('E14', formula(`IFERROR(${sure},"One of the two has no answer for these inputs.")`));
  const rows = COMPARED.map((name) => [
    `${OUTPUT[name].label}${OUTPUT[name].unit === 'share' ? '' : ` (${OUTPUT[name].unit})`}`,
    null,
    null,
    ...STRATEGIES.flatMap((strategy) => [null, formula(result(strategy, name))]),
    null,
  ]);
  sheet.write('B15', [
    [null, null, null, ...STRATEGIES.flatMap((strategy) => [null, STRATEGY_LABELS[strategy]]), null],
    ...rows,
  ]);
  sheet.table('B15', rows.length, [undefined, ...Array<string>(COLUMNS - 1).fill('General')]);
  COMPARED.forEach((name, row) => sheet.format(offset('E16', row, 0, 1, 4), outputFormat(name)!));
}

function writeChecks(sheet: Sheet): void {
  sheet.put('B43', 'Checks', 'section');
  const rows = CHECKS.map(({ key, label, remedy }) => {
    const passed = key === 'agrees' ? 'IF(check_unchanged,"OK","Does not apply: the inputs have changed.")' : '"OK"';
    return [
      label,
      null,
      null,
      formula(`IF(${checkCell(key)},${passed},${quoted(`FAILED. ${remedy}`)})`),
      null,
      null,
      null,
      null,
    ];
  });
  sheet.write('B44', rows, 'body', 'note');
  sheet.highlights.push({
    range: offset('B44', 0, 0, rows.length, COLUMNS),
    when: 'LEFT($E44,6)="FAILED"',
    style: 'bad',
  });
}

/** One printable page. `live` tells the workbook that re-optimises from the values-only copy. */
export function summarySheet(live: boolean): Sheet {
  const sheet = new Sheet('Summary', 'Supply-chain plan', '', Array<number>(COLUMNS).fill(13));
  sheet.put('B2', formula(describeModelFormula('sscm_model')));

  const words = recommendationFormula(definedName);
  const doubt = live ? 'IF(sscm_checks_pass,"","IN DOUBT: see the checks on the Summary. ")&' : '';
  sheet.paragraph(
    across(4),
    formula(`IFERROR(${doubt}${words},"There is no answer for these inputs: see the checks on the Summary.")`),
    60,
    'headline',
  );
  const status = live
    ? formula(
        'IF(sscm_checks_pass,"All checks pass. Change any input on the Inputs sheet, and this page re-optimises.","A check has FAILED, so this may not be the cheapest plan. See the checks below.")',
      )
    : `A frozen record, made by SSCM ${VERSION}. It holds values only, and does not recalculate.`;
  sheet.paragraph(across(6), status, 20, live ? 'good' : 'subtitle');
  sheet.paragraph(across(7), formula(`${definedName('notes')}&""`), 27, 'note');
  for (const row of [3, 5]) sheet.rowHeights[row] = 6;
  sheet.rowHeights[8] = 3;
  sheet.names.push({ name: definedName('recommendation'), range: 'B4' }, { name: definedName('status'), range: 'B6' });

  writeKeyFigures(sheet);
  writeComparison(sheet, live);
  sheet.charts.push(
    {
      kind: 'bar',
      title: 'Where the money goes',
      xTitle: 'Cost',
      yTitle: '$/year',
      yFormat: WHOLE,
      series: [COST_SERIES],
      over: 'B22:E41',
    },
    {
      kind: 'scatter',
      title: 'Total cost by shipments',
      xTitle: 'Shipments per batch',
      yTitle: '$/year',
      xFormat: '0',
      yFormat: WHOLE,
      series: SHIPMENT_SERIES,
      over: 'F22:I41',
    },
  );
  if (live) {
    writeChecks(sheet);
    for (const row of [4, 6])
      sheet.highlights.push({ range: across(row), when: 'NOT(sscm_checks_pass)', style: 'bad' });
  }
  sheet.onePage = 'portrait';
  return sheet;
}
