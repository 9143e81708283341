// Which columns of a list are parts, by their headings, their cells and the columns beside them.
import { INPUT } from '../../../model/inputs';
import { type Cell, Unreadable } from '../../cell';
import type { Field } from '../../columns';
import { partsNamedBy } from '../../labels/parts';
import { holdsAmount, NumberReader } from '../../numbers';
import type { ColumnSpec } from '../../table/spec';
import { unitOf } from '../../units/unit';
import { cellText } from '../../values/answers';
import { isPart, type PartName, PARTS } from '../../vocabulary/parts';
import { hasWord, type Part } from './part';
import { isPowerOfTen, priceUnitIn } from './price-unit';

/** A deviation can be a few times the mean, but under a vague heading such a figure is as likely in units. */
const LARGEST_PLAIN_SHARE = 1.5;

interface Candidate {
  readonly field: Field;
  readonly sample: readonly Cell[];
  /** All of the table's other fields. */
  readonly others: readonly Field[];
}

function isShare({ field, sample }: Candidate): boolean {
  const numbers = new NumberReader(sample);
  return (
    hasWord(field, 'cv|cov|coefficient|%|relative') ||
    field.units.includes('%') ||
    sample.every((cell) => numbers.amountOrZero(cell) <= LARGEST_PLAIN_SHARE && !/\p{L}/u.test(cellText(cell)))
  );
}

/** Odoo's price_unit is a price, and a "Price unit" of "EUR" or "kg" is that price's unit. */
function dividesPrice({ field, sample, others }: Candidate): boolean {
  const counts = sample.map(priceUnitIn);
  if (!others.some(({ naming }) => naming?.input === INPUT.unit_price)) return false;
  return field.naming ? counts.every(Boolean) && counts.some((count) => isPowerOfTen(count!)) : counts.some(Boolean);
}

/** SAP's "Blocked" is stock, and Business Central's is a flag. */
function isFlag({ field, sample, others }: Candidate): boolean {
  if (!hasWord(field, 'blocked') || field.holds === 'text') return true;
  const isTick = (cell: Cell): boolean => /^-?[01]$/.test(cellText(cell)) || cell instanceof Unreadable;
  return sample.every(isTick) && !others.some((other) => hasWord(other, 'unrestricted'));
}

function fits(role: PartName, candidate: Candidate): boolean {
  const { field, sample } = candidate;
  const { holds } = PARTS[role];
  const isFigures = field.holds === 'numbers' || (field.holds === 'nothing' && !field.naming);
  if (holds === 'words') return role === 'discontinued' ? isFlag(candidate) : field.holds !== 'nothing';
  if (holds === 'unit')
    return (
      field.holds !== 'nothing' &&
      sample.every((cell) => typeof cell === 'string') &&
      !field.naming &&
      sample.some((cell) => /\p{L}/u.test(cellText(cell)))
    );
  if (role === 'price_unit') return dividesPrice(candidate);
  if (holds === 'share') return isFigures && isShare(candidate);
  if (holds !== 'duration') return isFigures && (!field.naming || role === 'available_stock');
  // "Customs (days)" and "Transit weeks" are times, but a "Production week" is a date.
  const texts = [...field.label.units, ...field.units, ...sample.filter(holdsAmount).map(String)];
  return (
    isFigures &&
    (hasWord(field, 'time|lead|days|weeks|months') || texts.some((text) => unitOf(INPUT.fixed_delay, text).period))
  );
}

function partIn(candidate: Candidate, choice: ColumnSpec | undefined): Part | undefined {
  const { field } = candidate;
  const isInput = field.naming?.exact && !(field.naming.input === INPUT.demand_std_dev && hasWord(field, '%'));
  if (choice ? !isPart(choice.role) : isInput) return undefined;
  const matches = partsNamedBy(field.label);
  const match = choice
    ? (matches.find(({ role }) => role === choice.role) ?? { role: choice.role as PartName })
    : matches.find((each) => each.units && fits(each.role, candidate));
  if (!match) return undefined;
  const units = choice?.unit === undefined ? [...(match.units ?? field.label.units), ...field.units] : [choice.unit];
  return {
    ...field,
    naming: undefined,
    units: units.filter(Boolean),
    role: match.role,
    sure: Boolean(choice ?? match.byName),
  };
}

/** `wanted` says whether the input that a part changes is of any use. */
export function findParts(
  fields: readonly Field[],
  samples: readonly (readonly Cell[])[],
  chosen: ReadonlyMap<number, ColumnSpec>,
  wanted: (role: PartName) => boolean,
): Part[] {
  const parts: Part[] = [];
  let hasOrders = fields.some(({ naming }) => naming?.input === INPUT.on_order && naming.chosen);
  for (const field of fields) {
    const candidate = { field, sample: samples[field.index]!, others: fields.filter((other) => other !== field) };
    const part = partIn(candidate, chosen.get(field.index));
    if (part) parts.push(part);
    else if (field.naming?.input === INPUT.on_order && !field.naming.chosen && field.holds === 'numbers') {
      // Open orders may come in any number of columns.
      const units = [...field.naming.units, ...field.units].filter(Boolean);
      if (hasOrders) parts.push({ ...field, naming: undefined, units, role: 'extra_on_order', sure: false });
      hasOrders = true;
    }
  }
  const has = (role: PartName): boolean => parts.some((part) => part.role === role);
  const countsPacks = fields.some(({ naming }) =>
    naming?.units.some((text) => (unitOf(naming.input, text).count ?? 'unit') !== 'unit'),
  );
  const isOfUse = ({ role, sure }: Part): boolean =>
    role === 'stock_unit'
      ? has('purchase_unit')
      : role !== 'purchase_factor' || sure || has('purchase_unit') || countsPacks;
  return parts.filter((part) => wanted(part.role) && isOfUse(part));
}

/** The part that a column of figures looks like, although its heading is not understood. */
export function partResembled(field: Field, sample: readonly Cell[]): PartName | undefined {
  if (field.holds !== 'numbers') return undefined;
  return partsNamedBy(field.label).find(({ role, units }) => {
    const { holds } = PARTS[role];
    if (holds === 'duration') return fits(role, { field, sample, others: [] }) && hasWord(field, 'time|lead');
    return (
      holds === 'quantity' ||
      holds === 'share' ||
      (role === 'purchase_unit' && units !== undefined && !hasWord(field, 'order'))
    );
  })?.role;
}
