// Prices for 100 or 1,000, where a column says for how many.
import { InputError } from '../../../model/errors';
import { ALL_INPUTS, type InputName } from '../../../model/inputs';
import { doubt, fault, note } from '../../../model/issues';
import { type Cell, cellOf } from '../../cell';
import { COUNTS, PIECES_IN } from '../../vocabulary/units';
import { wordsOf } from '../../vocabulary/words';
import { type Adjusted, columnFor, type Context, type Outcome, partsFor, settledBy } from './part';

export const PRICES = ALL_INPUTS.map(({ name }) => name).filter((name) =>
  /^(?:unit|break_\d)_price$/.test(name),
) as InputName[];

/** The trade's letters for each and a thousand. */
const LETTERS: Readonly<Record<string, number>> = { e: 1, m: 1000 };

export const isPowerOfTen = (count: number): boolean => /^10*$/.test(String(count));

/** How many units a price is for: 100, "1.000", "per 100 pcs", "C" or "each". It is whole, so a separator groups thousands. */
export function priceUnitIn(cell: Cell): number | undefined {
  if (typeof cell !== 'string')
    return typeof cell === 'number' && Number.isInteger(cell) && cell >= 0 ? cell || 1 : undefined;
  const [first = '', ...rest] = wordsOf(cell).filter((word) => word !== '/');
  if (/^\d+(?:[.,]00?)?$/.test(first)) return parseInt(first, 10) || 1;
  return rest.length > 0 ? undefined : COUNTS.get(first) === 'unit' ? 1 : (PIECES_IN.get(first) ?? LETTERS[first]);
}

export function priceUnit(context: Context): Outcome {
  const [part, ...others] = partsFor(context, 'price_unit');
  if (!part) return {};
  // "Price per 100" has said it already.
  const price = columnFor(context, 'unit_price');
  if (price?.unit.scale && price.unit.scale < 1 && price.label.words.includes('/'))
    return { spare: [part, ...others].map((each) => [each, note('counted-in', each.label.text, price.label.text)]) };
  const step = ({ cells, read, inputs, issues }: Adjusted): void => {
    const cell = cellOf(cells[part.index]);
    const count = priceUnitIn(cell);
    if (count === 1 || !read.values.unit_price) return;
    if (!count) {
      // A price by the kilogram or the metre is for one of the item's own units.
      if (typeof cell === 'string' && !/\d|case|box|pack|carton|pallet/i.test(cell)) return;
      throw new InputError([settledBy(fault('bad-price-unit', part.label.text, cell), part, 'ignored')]);
    }
    for (const name of PRICES) if (read.values[name]) inputs[name] = inputs[name]! / count;
    const divided = part.sure || isPowerOfTen(count) || !part.label.everyday;
    const figures = [part.label.text, count] as const;
    issues.push(
      divided
        ? note('price-divided', ...figures)
        : settledBy(doubt('price-divided', ...figures), part, 'price_unit', 'ignored'),
    );
  };
  return { step, spare: others.map((each) => [each, note('outranked', each.label.text, part.label.text)]) };
}
