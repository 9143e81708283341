// Stock less what is spoken for, and the open orders and the lead time that come in several columns.
import { InputError } from '../../../model/errors';
import { INPUT } from '../../../model/inputs';
import { doubt, type Issue, note, ofSeverity } from '../../../model/issues';
import { labelOf } from '../../../model/text';
import { columnOf, type Field } from '../../columns';
import { STRICT } from '../../dialect';
import { RowReader } from '../../values/row-reader';
import { LATER_STAGES, PARTS } from '../../vocabulary/parts';
import {
  type Adjusted,
  columnFor,
  type Context,
  figuresUnder,
  hasWord,
  type Outcome,
  type Part,
  partsFor,
  settledBy,
} from './part';

/** Reads a part as its input would be read. A time with no unit takes the lead time's, as its deviation does. */
function readerOf(part: Part, { numbers }: Context): (item: Adjusted) => number {
  const input = PARTS[part.role].holds === 'duration' ? INPUT.lead_time_std_dev : INPUT.on_hand;
  const column = columnOf(part, { input, by: 'everyday', exact: false, units: [] });
  const subject = { label: labelOf(part.role), heading: part.label.text };
  const reader = new RowReader([{ ...column, subject }], numbers, STRICT);
  return ({ cells, read, issues }) => {
    const { values, remarks } = reader.read(cells, read);
    const choice = input === INPUT.on_hand ? part.role : ([part.role, 'days'] as const);
    const errors = ofSeverity(remarks, 'error').map((error) => settledBy(error, part, choice, 'ignored'));
    if (errors.length > 0) throw new InputError(errors);
    issues.push(...remarks);
    return values[input.name] ?? 0;
  };
}

/** Each row's sum of some columns. Some systems write what is reserved as negative. */
function sums(context: Context, fields: readonly Field[]): number[] {
  const columns = fields.map((field) => figuresUnder(context, field));
  return context.rows.map((_, at) => columns.reduce((sum, column) => sum + Math.abs(column[at]!), 0));
}

/** Whether some columns could be part of another, since they never exceed it. */
function fitWithin(context: Context, parts: readonly Field[], whole: Field): boolean {
  const wholes = sums(context, [whole]);
  return sums(context, parts).every((sum, at) => sum <= wholes[at]! * (1 + 1e-9));
}

function addUpTo(context: Context, parts: readonly Field[], whole: Field): boolean {
  const wholes = sums(context, [whole]);
  return wholes.some(Boolean) && sums(context, parts).every((sum, at) => Math.abs(sum - wholes[at]!) <= 1e-9 * sum);
}

const within = (parts: readonly Field[], whole: Field): (readonly [Field, Issue])[] =>
  parts.map((part) => [part, note('counted-in', part.label.text, whole.label.text)]);

/** A column that says it is the total, or is the sum of several others. One row could be so by chance. */
function totalAmong(context: Context, fields: readonly Field[]): Field | undefined {
  return fields.find((field) => {
    const others = fields.filter((other) => other !== field);
    if (hasWord(field, 'total')) return fitWithin(context, others, field);
    return others.length > 0 && sums(context, [field]).filter(Boolean).length > 1 && addUpTo(context, others, field);
  });
}

function added(context: Context, name: 'on_order' | 'fixed_delay', role: Part['role']): Outcome {
  const [main, all] = [columnFor(context, name), partsFor(context, role)];
  if (all.length === 0) return {};
  const guessed = all.filter(({ sure }) => !sure);
  // A total leaves the other columns out, so it must hold in every row.
  const total = totalAmong({ ...context, rows: context.allRows }, main ? [main, ...guessed] : guessed);
  const spare = total ? guessed.filter((part) => part !== total) : [];
  const parts = all.filter((part) => !spare.includes(part));
  const isApart = (part: Part): boolean => part.sure || (name === 'fixed_delay' && hasWord(part, LATER_STAGES));
  const unsure = parts.filter((part) => !isApart(part));
  const mayOverlap = (part: Part): boolean =>
    unsure.includes(part) &&
    (main
      ? fitWithin(context, [part], main) || (name === 'on_order' && fitWithin(context, [main], part))
      : name === 'fixed_delay');
  const readers = parts.map((part) => ({ part, read: readerOf(part, context), overlaps: !total && mayOverlap(part) }));
  const step = (item: Adjusted): void => {
    const { inputs, issues, own } = item;
    const before = total && main && total !== main ? 0 : (inputs[name] ?? 0);
    let sum = before;
    for (const { part, read, overlaps } of readers) {
      const value = read(item);
      if (value === 0) continue;
      sum += value;
      if (overlaps && before > 0)
        issues.push(
          settledBy(doubt('part-may-overlap', part.label.text, name, main?.label.text), part, role, 'ignored'),
        );
      else issues.push(note('part-added', part.label.text, name));
    }
    inputs[name] = sum;
    own.push(name);
  };
  return { step: parts.length > 0 ? step : undefined, spare: total && within(spare, total) };
}

export const openOrders = (context: Context): Outcome => added(context, 'on_order', 'extra_on_order');
export const leadTime = (context: Context): Outcome => added(context, 'fixed_delay', 'extra_lead_time');

/** What is available is the stock less its claims, unless it exceeds the stock: then it counts open orders too. */
function netColumn(context: Context, gross: Field | undefined): Part | undefined {
  const stock = gross && figuresUnder(context, gross);
  return partsFor(context, 'available_stock').find((part) => {
    if (part.sure && !stock) return true;
    if (part.holds === 'nothing' && stock)
      return (
        context.parts.some(({ role }) => role === 'reserved_stock') &&
        addUpTo(context, partsFor(context, 'reserved_stock'), gross)
      );
    return !stock || figuresUnder(context, part).every((figure, at) => figure <= Math.max(0, stock[at]!));
  });
}

const isForProduction = (part: Part): boolean => hasWord(part, 'component|assemblies');

export function freeStock(context: Context): Outcome {
  const claims = context.parts.filter(({ role }) => PARTS[role].of === 'on_hand' && role !== 'available_stock');
  const available = partsFor(context, 'available_stock');
  if (claims.length + available.length === 0) return {};
  const gross = columnFor(context, 'on_hand');
  const net = netColumn(context, gross);
  const base = net ?? gross;
  if (!base) return { spare: claims.map((part) => [part, note('part-lacks-whole', part.label.text, 'on_hand')]) };

  const spare: (readonly [Field, Issue])[] = available
    .filter((part) => part !== net)
    .map((part) => [part, note('outranked', part.label.text, base.label.text)] as const);
  const [orders] = partsFor(context, 'open_sales_orders');
  const [stock, free] = [gross && figuresUnder(context, gross), net && figuresUnder(context, net)];
  const isNetOf = (parts: readonly Part[]): boolean =>
    Boolean(stock && free) && sums(context, parts).every((sum, at) => sum <= stock![at]! - free![at]! + 1e-9);
  const held = claims.filter(({ role }) => role === 'reserved_stock' || role === 'unusable_stock');
  /** The column that has counted a claim already. */
  const countedIn = (part: Part): Field | undefined => {
    if (
      net &&
      (held.includes(part)
        ? !stock || isNetOf([part]) || free!.includes(0)
        : isNetOf(part === orders ? [part] : [...held, part]))
    )
      return net;
    if (part.role === 'unusable_stock') return hasWord(gross, 'unrestricted') ? gross : undefined;
    if (orders && part !== orders && !isForProduction(part) && fitWithin(context, [part], orders)) return orders;
    return claims
      .slice(0, claims.indexOf(part))
      .find((other) => other.role === part.role && !part.sure && addUpTo(context, [part], other));
  };
  for (const part of claims) if (countedIn(part)) spare.push(...within([part], countedIn(part)!));
  const taken = claims.filter((part) => !countedIn(part));
  const isGuess = (part: Part): boolean =>
    !part.sure &&
    !isForProduction(part) &&
    (part.role === 'unusable_stock' ||
      (net
        ? part.role !== 'backorders' || !stock
        : taken.some((other) => other !== part && (other.role === part.role || other === orders))));
  const readers = taken.map((part) => ({ part, read: readerOf(part, context), guessed: isGuess(part) }));
  const readNet = net && readerOf(net, context);
  const step = (item: Adjusted): void => {
    const { inputs, issues, own } = item;
    let left = readNet ? readNet(item) : (inputs.on_hand ?? 0);
    if (net && gross && left !== inputs.on_hand) issues.push(note('outranked', gross.label.text, net.label.text));
    for (const { part, read, guessed } of readers) {
      const value = Math.abs(read(item));
      if (value === 0) continue;
      left -= value;
      const figures = [part.label.text, value, base.label.text] as const;
      issues.push(
        guessed
          ? settledBy(doubt('part-may-be-off', ...figures), part, part.role, 'ignored')
          : note('part-taken-off', ...figures),
      );
    }
    inputs.on_hand = left;
    own.push('on_hand');
  };
  return { step, spare };
}
