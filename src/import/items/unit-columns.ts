// Finds the columns that hold each item's own unit or currency, such as "Lead time unit".
import { INPUT } from '../../model/inputs';
import type { Cell } from '../cell';
import type { Column } from '../columns';
import { everydayMatch } from '../labels/everyday';
import type { Label } from '../labels/label';
import { holdsAmount } from '../numbers';
import { unitOf } from '../units/unit';
import { wordSet } from '../vocabulary/words';

const UNIT_WORDS = wordSet(
  'unit uom measure period basis bucket currency ccy curr einheit waehrung wahrung devise moneda valuta waluta / of',
);
const CURRENCY_HEADING = /currency|ccy|curr|hrung|devise|moneda|valuta|waluta/;

export interface TextColumn {
  readonly index: number;
  readonly label?: Label;
  /** Its first few cells that are not blank. */
  readonly sample: readonly Cell[];
}

function statesUnit({ input, dimensions }: Column, { sample }: TextColumn): boolean {
  return sample.some((cell) => {
    // In a column of units of measure, M is metres.
    if (typeof cell !== 'string' || holdsAmount(cell) || /^[ma]$/i.test(cell)) return false;
    const { period, fault, tonnes, percent, currency, prose } = unitOf(input, cell);
    const timed =
      dimensions.time !== 0 && (period ?? (fault === 'unconvertible' && /hour|hr|shift|fortnight|minute/i.test(cell)));
    return (
      !prose &&
      Boolean(
        timed || tonnes || (percent && (dimensions.fraction || dimensions.money)) || (currency && dimensions.money),
      )
    );
  });
}

function ownersOf(text: TextColumn, columns: readonly Column[]): readonly Column[] {
  const words = text.label?.words ?? [];
  const about = words.filter((word) => !UNIT_WORDS.has(word));
  const isHeadedAsUnit = about.length < words.length || words.length === 0;
  if (!isHeadedAsUnit || text.sample.some((cell) => typeof cell === 'number')) return [];
  const named = about.length > 0 && everydayMatch(about)?.input;
  if (named) return columns.filter(({ input }) => input === named);
  if (about.some((word) => word !== 'time')) return [];
  if (CURRENCY_HEADING.test(text.label?.key ?? '')) return columns.filter(({ dimensions }) => dimensions.money);
  const open = columns.filter((column) => !column.unit.period && statesUnit(column, text));
  const neighbour = open.filter(({ index }) => index === text.index - 1);
  if (neighbour.length > 0 || words.length === 0) return neighbour;
  const timed = open.filter(
    ({ input, naming }) => input === INPUT.demand || (input === INPUT.fixed_delay && !naming.exact),
  );
  // Away from its figures, a "Unit" of days is the lead time's, and a "Period" is the demand's.
  const likeliest = words.includes('unit') || words.includes('uom') ? INPUT.fixed_delay : INPUT.demand;
  return timed.length > 1 ? timed.filter(({ input }) => input === likeliest) : timed;
}

/** For each column that has one, the indices of the columns with its units. */
export function unitColumnsOf(columns: readonly Column[], texts: readonly TextColumn[]): Map<Column, number[]> {
  const owners = new Map<Column, number[]>();
  for (const text of texts)
    if (text.sample.length > 0)
      for (const column of ownersOf(text, columns)) owners.set(column, [...(owners.get(column) ?? []), text.index]);
  return owners;
}
