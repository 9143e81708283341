// The two questions that only a chain's Summary answers. Each takes a title row and a table below it.
import { apart } from '../../../analysis/apart';
import { attempt, failed } from '../../../model/errors';
import { type NumericOutputName, OUTPUT } from '../../../model/outputs';
import type { Content } from '../../sheets/description';
import { moneyPrefix, moneyPrefixFormula } from '../../sheets/money';
import { MONEY, MONEY_CHANGE, outputFormat, withUnit } from '../../sheets/number-formats';
import { amount, amountFormula } from '../../sheets/recommendation';
import { constant, formula, offset, quoted, type Sheet } from '../../sheets/sheet';
import { unlessOk } from '../../wording';
import { definedName } from '../formulas/notation';
import { SIDE_LABELS, type Subject } from '../optimiser';
import type { Results } from '../results';

const COMPARED: readonly NumericOutputName[] = [
  'total_cost',
  'backorder_discount',
  'investment',
  'lost_share',
  'emissions',
];
const PARTIES: readonly NumericOutputName[] = ['retailer_cost', 'manufacturer_cost', 'total_cost'];

/** A table over the Summary's eight columns, with its figures in the last ones. */
function writeTable(sheet: Sheet, at: string, rows: readonly (readonly [label: string | null, ...Content[]])[]): void {
  sheet.write(
    at,
    rows.map(([label, ...figures]) => [label, ...Array<null>(7 - figures.length).fill(null), ...figures]),
  );
  sheet.table(at, rows.length - 1, [undefined, ...Array<string>(7).fill('General')]);
}

export function writeStrategies(sheet: Sheet, at: string, subject: Subject, results: Results, live: boolean): void {
  const sides = ['B', 'L'] as const;
  const [discount, invest] = sides.map((side) => results.cell(side, 'total_cost'));
  const saving = `${moneyPrefixFormula(subject)}&${amountFormula(`ABS(${discount}-${invest})`)}`;
  const verdict = `IF(ABS(${discount}-${invest})<0.005,"The two cost the same.",IF(${invest}<${discount},"Investing","Discounting")&" is cheaper, by "&${saving}&" a year.")`;
  const sure = live
    ? `IF(AND(check_all_B,check_all_L),${verdict},"Not certain: a check fails for one of the two.")`
    : verdict;
  sheet.put(at, 'Discount or invest?', 'section');
  sheet.put(offset(at, 0, 3), formula(`IFERROR(${sure},"One of the two has no answer for these inputs.")`));
  const labelOf = (name: NumericOutputName): string =>
    OUTPUT[name].unit === 'share' ? OUTPUT[name].label : withUnit(OUTPUT[name], subject.currency);
  writeTable(sheet, offset(at, 1, 0), [
    [null, ...sides.map((side) => SIDE_LABELS[side])],
    ...COMPARED.map((name) => [labelOf(name), ...sides.map((side) => formula(results.cell(side, name)))] as const),
  ]);
  COMPARED.forEach((name, row) => sheet.format(offset(at, row + 2, 6, 1, 2), outputFormat(name)!));
}

/** A snapshot, since planning apart takes three more searches. A live workbook withdraws it once an input moves. */
export function writeCooperation(sheet: Sheet, at: string, { inputs, model, currency }: Subject, live: boolean): void {
  const outcome = attempt(() => apart(inputs, model));
  const current = (value: string | number, otherwise: string): Content =>
    live
      ? formula(
          `IF(check_snapshot_current,${typeof value === 'string' ? inPieces(value) : constant(value)},${otherwise})`,
        )
      : value;
  const stale = '"OUT OF DATE: the inputs have changed. Export again to see the gain and the rebate."';
  const words = offset(at, PARTIES.length + 2, 0, 1, 8);
  sheet.put(at, 'What planning together gains', 'section');
  if (failed(outcome)) {
    sheet.paragraph(
      offset(at, 1, 0, 4, 8),
      current(`There is no plan apart to compare with. ${outcome.message}`, stale),
      15,
      'note',
    );
    return;
  }

  const { apart: alone, together, gain, least_rebate: least, greatest_rebate: greatest, even_rebate: even } = outcome;
  const figure = (value: number): Content => current(value, '""');
  const perUnit = (rebate: number): string =>
    `${rebate < 0 ? '-' : ''}${moneyPrefix(currency)}${amount(Math.abs(rebate))}`;
  writeTable(sheet, offset(at, 1, 0), [
    [null, 'Apart', 'Together', 'Change'],
    ...PARTIES.map(
      (name) =>
        [
          withUnit(OUTPUT[name], currency),
          ...[alone[name], together[name], together[name] - alone[name]].map(figure),
        ] as const,
    ),
  ]);
  sheet.format(offset(at, 2, 5, PARTIES.length, 2), MONEY);
  sheet.format(offset(at, 2, 7, PARTIES.length), MONEY_CHANGE);
  const sentences = [
    `Planning together saves ${moneyPrefix(currency)}${amount(gain)} a year.`,
    `Each side gets half of that if the ${even < 0 ? 'retailer pays the manufacturer' : 'manufacturer pays the retailer'} a rebate of ${perUnit(Math.abs(even))} a unit.`,
    `Neither loses at a rebate from ${perUnit(least)} to ${perUnit(greatest)}.`,
    ...unlessOk(outcome.notes),
  ];
  sheet.paragraph(words, current(sentences.join(' '), stale), 50);
  sheet.names.push({ name: definedName('cooperation'), range: offset(words, 0, 0) });
  if (live) sheet.highlights.push({ range: words, when: 'NOT(check_snapshot_current)', style: 'bad' });
}

/** A formula takes at most 255 characters between quotes. */
function inPieces(text: string): string {
  return text
    .match(/.{1,200}/gu)!
    .map(quoted)
    .join('&');
}
