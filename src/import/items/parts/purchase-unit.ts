// Items that are bought in one unit and stocked in another. All figures are brought into the unit of stock.
import { InputError, invalid } from '../../../model/errors';
import type { InputName } from '../../../model/inputs';
import { doubt, fault, note } from '../../../model/issues';
import { cellOf, nameIn } from '../../cell';
import type { Column, Field } from '../../columns';
import { memoize } from '../../memoize';
import { COUNTS, MASSES, PACKS, PIECES_IN, TONNES_IN, UNIT_CODES } from '../../vocabulary/units';
import { wordsOf } from '../../vocabulary/words';
import { type Adjusted, columnFor, type Context, hasWord, type Outcome, partsFor, settledBy } from './part';
import { PRICES } from './price-unit';

interface Measure {
  readonly name: string;
  /** What its own name says that it holds: the 12 of "Box of 12" and of "dozen". */
  readonly pieces?: number;
  readonly tonnes?: number;
}

const measureOf = memoize((text): Measure => {
  const all = wordsOf(text);
  const words = all.filter((word) => /\p{L}/u.test(word) && word !== 'of' && word !== 'x');
  const [size, ...more] = all.filter((word) => /^\d/.test(word)).map((word) => Number(word.replace(',', '.')));
  const names = words.map((word) => MASSES.get(word) ?? COUNTS.get(word) ?? UNIT_CODES.get(word) ?? word);
  const name = [...names, ...(size ? [size, ...more] : [])].join(' ');
  if (more.length > 0) return { name };
  const mass = names.find((each) => each in TONNES_IN) as keyof typeof TONNES_IN | undefined;
  if (mass) return { name, tonnes: TONNES_IN[mass] * (size ?? 1) };
  const isCounted = names.every((each) => each === 'unit' || PACKS.has(each));
  return { name, pieces: name === 'unit' ? 1 : isCounted ? size : PIECES_IN.get(name) };
});

function ratio(bought: Measure, stocked: Measure): number | undefined {
  const [many, one] = bought.tonnes ? [bought.tonnes, stocked.tonnes] : [bought.pieces, stocked.pieces];
  return many && one && Number((many / one).toPrecision(12));
}

const isPrice = ({ input }: Column): boolean => PRICES.includes(input.name as InputName);
/** What a supplier sets, and so may count in the supplier's unit. */
const isTerm = (column: Column): boolean =>
  isPrice(column) || /order_(?:quantity|multiple)$|^break_/.test(column.input.name);
const isPackSize = (column: Column): boolean =>
  column.input.name === 'order_multiple' && hasWord(column, 'pack|case|carton|box') && !hasWord(column, 'multiple');

function factorColumn(context: Context): Field | undefined {
  return partsFor(context, 'purchase_factor')[0] ?? context.columns.find(isPackSize);
}

/** The columns that are headed by the case, such as "MOQ (cases)", where a column says what a case holds. */
export function countedInPacks(context: Context): Column[] {
  const factor = factorColumn(context);
  if (!factor || (columnFor(context, 'demand')?.unit.count ?? 'unit') !== 'unit') return [];
  const isInPacks = (column: Column): boolean => PACKS.has(column.unit.count ?? '') && column.unit.count !== 'pallet';
  return context.columns.filter(
    (column) => column !== factor && isInPacks(column) && (isTerm(column) || column.input.unit === 'units'),
  );
}

function convert({ inputs, read }: Adjusted, columns: readonly Column[], factor: number): Column[] {
  const filled = columns.filter(({ input }) => read.values[input.name]);
  for (const name of new Set(filled.map(({ input }) => input.name as InputName)))
    inputs[name] = PRICES.includes(name) ? inputs[name]! / factor : inputs[name]! * factor;
  return filled;
}

const headings = (columns: readonly Field[]): string[] => columns.map(({ label }) => label.text);

export function purchaseUnit(context: Context): Outcome {
  const [[purchase], [stock]] = [partsFor(context, 'purchase_unit'), partsFor(context, 'stock_unit')];
  const [factors, inPacks] = [factorColumn(context), countedInPacks(context)];
  if (!purchase && inPacks.length === 0)
    return {
      spare: partsFor(context, 'purchase_factor').map((part) => [part, note('column-left-out', part.label.text)]),
    };
  const terms = context.columns.filter((column) => isTerm(column) && column !== factors && !inPacks.includes(column));
  const ofDemand = columnFor(context, 'demand')?.unit.count;

  const factorIn = ({ cells }: Adjusted): number => {
    if (!factors) return 0;
    const cell = cellOf(cells[factors.index]);
    const factor = context.numbers.amountOrZero(cell) || context.numbers.read(cell, factors.label.text);
    if (factor < 0) throw invalid('out-of-range', factors.label.text, cell, 'order_multiple', factor);
    return factor;
  };

  const byThePack = (item: Adjusted): void => {
    const [first] = inPacks.filter(({ input }) => item.read.values[input.name]);
    if (!first) return;
    const factor = factorIn(item);
    if (!factor) throw invalid('pack-lacks-size', first.label.text, factors!.label.text);
    item.issues.push(note('packs-converted', headings(convert(item, inPacks, factor)), factor));
  };

  const byPurchaseUnit = (item: Adjusted, part: NonNullable<typeof purchase>): void => {
    const { cells, inputs, issues, read } = item;
    const boughtIn = nameIn(cellOf(cells[part.index]));
    const stockedIn = (stock && nameIn(cellOf(cells[stock.index]))) || ofDemand;
    if (!boughtIn) return;
    const [bought, stocked] = [measureOf(boughtIn), measureOf(stockedIn ?? 'unit')];
    const isPack = PACKS.has(bought.name) || (bought.pieces ?? 1) > 1;
    if (bought.name === stocked.name || (!stockedIn && !isPack)) return;
    const named = ratio(bought, stocked);
    const factor = factors && 'role' in factors ? factorIn(item) || named : (named ?? factorIn(item));
    if (!factor) {
      const issue = (stockedIn ? fault : doubt)(
        'purchase-unit-lacks-factor',
        part.label.text,
        boughtIn,
        stockedIn ?? 'unit',
      );
      if (stockedIn) throw new InputError([settledBy(issue, part, 'ignored')]);
      return void issues.push(settledBy(issue, part, 'ignored'));
    }
    if (factor === 1) return;

    const saysUnit = (column: Column): boolean =>
      Boolean(column.unit.count) || (isPrice(column) && hasWord(column, 'unit|standard|moving|average'));
    const isBought = (column: Column): boolean => {
      const { count, text } = column.unit;
      if (count) return count === bought.name || /purchase/i.test(text);
      return (
        !isPrice(column) ||
        (!saysUnit(column) && (column.input.name !== 'unit_price' || hasWord(column, 'purchase|supplier|vendor|buy')))
      );
    };
    const converted = convert(item, terms.filter(isBought), factor);
    if (isPack && !read.values.order_multiple) {
      inputs.order_multiple = factor;
      item.own.push('order_multiple');
    }
    const kept = terms.filter((column) => read.values[column.input.name] && !isBought(column));
    const figures = [
      part.label.text,
      boughtIn,
      factor,
      stockedIn ?? 'unit',
      headings(converted),
      headings(kept),
    ] as const;
    const guess = part.sure ? undefined : [...converted, ...kept].find((column) => !saysUnit(column));
    if (!guess) return void issues.push(note('purchase-unit-converted', ...figures));
    const { name } = guess.input;
    const per = isPrice(guess) ? 'per ' : '';
    issues.push(
      settledBy(
        doubt('purchase-unit-converted', ...figures),
        guess,
        [name, `${per}purchase unit`],
        [name, `${per}unit`],
      ),
    );
  };

  return {
    step: (item) => {
      byThePack(item);
      if (purchase) byPurchaseUnit(item, purchase);
    },
  };
}
