import { type OutputName, SUMMARY_OUTPUTS } from '../../../model/outputs';
import { WORTH_ROWS } from '../../tables/together-tables';
import { MONEY, MONEY_CHANGE, outputFormat, WHOLE } from '../number-formats';
import { formula, offset, Sheet } from '../sheet';
import { inDays } from '../time';
import { Analysis, type Source } from './source';

const CHANGES = 'B8';
const TABLE = 'B13';
const PAYERS = { Retailer: 'retailer_cost', Manufacturer: 'manufacturer_cost', Both: 'total_cost' } as const;

export function apartSheet(name: string, source: Source): Sheet {
  const subtitle = 'Apart, the retailer picks the order that suits it, and the manufacturer makes the best of that.';
  const sheet = new Sheet(name, 'Planning apart, or together', subtitle, [
    24,
    13,
    13,
    13,
    2,
    ...Array<number>(7).fill(10),
  ]);
  const analysis = new Analysis(sheet, source);
  const rows = [...SUMMARY_OUTPUTS, ...WORTH_ROWS];
  const cell = (row: (typeof rows)[number], column: number): string => offset(TABLE, rows.indexOf(row) + 1, column);

  sheet.put(TABLE, formula(`SSCM.APART(${analysis.call})`));
  sheet.table(TABLE, rows.length, [undefined, MONEY, MONEY, MONEY]);
  for (const output of SUMMARY_OUTPUTS.filter((each): each is OutputName => each !== 'notes'))
    sheet.format(offset(cell(output, 1), 0, 0, 1, 3), outputFormat(output)!);
  sheet.style(offset(cell('notes', 1), 0, 0, 1, 2), 'note', 'left');
  // A cell of the table is too narrow for the notes.
  const days = (column: number): string => `FIXED(${inDays(1, source.inputs)}*${cell('lead_time', column)},0)`;
  const leadTimes = `"The lead time, shown in years, is "&${days(1)}&" days apart and "&${days(2)}&" together."`;
  sheet.paragraph('G25:M29', formula(`${leadTimes}&" Notes: "&${cell('notes', 2)}`), 16, 'note');
  sheet.style(offset(cell('gain', 0), 0, 0, 1, 4), 'total');

  const payers = Object.entries(PAYERS).map(([payer, output]) => [
    payer,
    ...[1, 2, 3].map((column) => formula(cell(output, column))),
  ]);
  sheet.write(CHANGES, [['Cost a year', 'Apart', 'Together', 'Change'], ...payers]);
  sheet.table(CHANGES, payers.length, [undefined, MONEY, MONEY, MONEY_CHANGE]);
  const rebate = cell('even_rebate', 2);
  analysis.finding(
    'M',
    `"Planning together saves "&${analysis.money(cell('gain', 2))}&" a year. Each side gets half if the "&IF(${rebate}<0,"retailer pays the manufacturer ","manufacturer pays the retailer ")&${analysis.money(`ABS(${rebate})`)}&" a unit."`,
  );
  sheet.charts.push({
    kind: 'column',
    title: 'What planning together changes, before any rebate',
    xTitle: 'Who pays',
    yTitle: analysis.title('Change in cost ($/year)'),
    yFormat: WHOLE,
    series: [{ name: 'Change', x: offset(CHANGES, 1, 0, payers.length), y: offset(CHANGES, 1, 3, payers.length) }],
    over: 'G8:M24',
  });
  return sheet;
}
