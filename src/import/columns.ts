// Which input each column of a table, or each line of a range, stands for.
import { type AnyInputDefinition, type AnyInputName, INPUT } from '../model/inputs';
import { fault, type Issue, note } from '../model/issues';
import type { Dialect } from './dialect';
import type { Subject } from './figures';
import type { Label, Naming } from './labels/label';
import { type Dimensions, dimensionsOf } from './units/dimensions';
import { type Unit, unitFrom, unitOf } from './units/unit';
import type { DayOrder } from './values/days';
import type { PartName } from './vocabulary/parts';

/** A column of a table, or a line of a range, as its layout shows it. */
export interface Field {
  readonly index: number;
  readonly label: Label;
  readonly naming?: Naming;
  /** What a unit column, a row of units or a heading says. */
  readonly units: readonly string[];
  readonly holds: 'numbers' | 'text' | 'nothing';
}

/** A field that is read. */
export interface Column extends Field {
  readonly naming: Naming;
  readonly input: AnyInputDefinition;
  readonly dimensions: Dimensions;
  readonly unit: Unit;
  /** How a message names it. */
  readonly subject: Exclude<Subject, string>;
  /** The columns that hold each item's own unit or currency. */
  readonly unitColumns?: readonly number[];
  /** Whether its figures are percentages. A lone figure decides for itself. */
  readonly inPercent?: boolean;
  /** The order of day and month that its dates show. */
  readonly dayOrder?: DayOrder;
}

/** A field that is not read. */
export interface Unread extends Field {
  /** `unknown` names no input, `unused` names another model's, `aside` has another use, `doubted` may
   * bear on the order, and `refused` must not be passed over. */
  readonly why: 'unknown' | 'unused' | 'aside' | 'ignored' | 'doubted' | 'refused';
  /** How it changes an input, if it does. */
  readonly part?: PartName;
  readonly issue: Issue;
}

export interface Purpose {
  readonly dialect: Dialect;
  readonly uses: (input: AnyInputDefinition) => boolean;
  /** Inputs that come from elsewhere than the defaults, so that nothing need be refused for their sake. */
  readonly supplied?: readonly AnyInputName[];
}

export function columnOf(field: Field, given: Naming): Column {
  const texts = [...given.units, ...field.units];
  const isRate = given.input === INPUT.retailer_holding_cost && texts.some((text) => unitOf(given.input, text).percent);
  const input = isRate ? INPUT.holding_rate : given.input;
  const naming: Naming = isRate ? { ...given, input, by: given.exact ? 'name' : 'everyday', exact: false } : given;
  const isPlain = naming.exact || field.label.text.toLowerCase().replace(/_/g, ' ') === input.label.toLowerCase();
  const subject = { label: input.label, heading: isPlain ? undefined : field.label.text };
  const { index, label, units, holds } = field;
  const stated = unitFrom(input, texts);
  return {
    index,
    label,
    units,
    holds,
    naming,
    input,
    dimensions: dimensionsOf(input),
    unit: naming.assumesDays && !stated.period ? unitOf(input, 'calendar days') : stated,
    subject,
  };
}

export function unread(field: Field, why: Unread['why'], issue: Issue, input?: AnyInputName): Unread {
  return { ...field, why, issue: { ...issue, input } };
}

const unknown = (field: Field): Unread => unread(field, 'unknown', note('unknown-label', field.label.text));
const misnamed = (field: Field, { name }: AnyInputDefinition): Unread =>
  unread(field, 'ignored', note('needs-own-name', field.label.text, name), name);

const isWeak = ({ naming }: Column): boolean => naming.by === 'weak' || naming.by === 'ifCounted';
const saysCost = ({ label }: Field): boolean => label.english.includes('cost');
const saysTotal = ({ label }: Field): boolean => label.english.includes('total');
const isHolding = (name: AnyInputName): boolean => name === 'retailer_holding_cost' || name === 'holding_rate';

/** Whether one column is read in place of another. Equals are both read, and must agree. */
function outranks(first: Column, second: Column, { bought, blankOutranks }: Dialect): boolean {
  if (first.input === second.input && first.naming.chosen !== second.naming.chosen) return Boolean(first.naming.chosen);
  if (first.input !== second.input)
    return (
      first.input === INPUT.holding_rate && second.input === INPUT.retailer_holding_cost && isWeak(second) && bought
    );
  if (first.naming.exact !== second.naming.exact) {
    // A blank line may be a heading, such as "Demand" above "Annual usage".
    const mayBeHeading = first.holds === 'nothing' && !blankOutranks(first.input);
    return first.naming.exact && !mayBeHeading;
  }
  if (first.holds === 'nothing') return false;
  const [isExported, isOtherExported] = [Boolean(first.naming.exported), Boolean(second.naming.exported)];
  if (isExported !== isOtherExported && second.holds !== 'nothing' && isWeak(first) === isWeak(second))
    return isOtherExported;
  if (first.input === INPUT.unit_price && saysCost(first) !== saysCost(second)) return saysCost(first);
  if (isWeak(first) !== isWeak(second)) return isWeak(second);
  if (!bought) return false;
  if (first.input === INPUT.fixed_delay) return saysTotal(first) && !saysTotal(second);
  // In Odoo, a "Forecast" with no period is the stock to come.
  if (first.input === INPUT.demand)
    return Boolean(first.unit.period) && !second.unit.period && second.label.english.includes('forecast');
  // An ERP keeps several prices for an item, such as the moving and the standard one.
  return first.input === INPUT.unit_price && isExported && isOtherExported && first.index < second.index;
}

function isNamed(field: Field): field is Field & { naming: Naming } {
  const { naming, label, units, holds } = field;
  if (!naming || naming.chosen) return Boolean(naming);
  if (naming.by === 'symbol' || naming.by === 'looseSymbol')
    return naming.input === INPUT.retailer_holding_cost || !units.some((unit) => unitOf(naming.input, unit).otherKind);
  // Over text, one ordinary word such as "Usage" or "Stock" is about something else.
  if (naming.input === INPUT.freight_mode && naming.by !== 'name') return holds !== 'numbers';
  return (
    naming.by === 'name' ||
    holds !== 'text' ||
    (label.words.length > 1 && naming.by === 'everyday' && (!naming.exported || Boolean(naming.input.choices)))
  );
}

function notRead(column: Column, rivals: readonly Column[], { dialect, uses }: Purpose): Unread | undefined {
  const { input, naming, label } = column;
  const needsName = dialect.needsOwnName(input);
  if (!uses(input) && input.onlyInOrders) return unknown({ ...column, naming: undefined });
  if (!uses(input))
    return unread(column, needsName ? 'ignored' : 'unused', note('unused-by-model', label.text, input.name));
  const winner = rivals.find((rival) => outranks(rival, column, dialect));
  if (winner) return unread(column, 'ignored', note('outranked', label.text, winner.label.text), input.name);
  return needsName && naming.by !== 'name' ? misnamed(column, input) : undefined;
}

function notNamed(field: Field, given: ReadonlySet<AnyInputName>, { dialect, uses }: Purpose): Unread {
  const { resembles, exported, text } = field.label;
  if (!dialect.bought && exported?.input.released && !resembles && field.holds === 'numbers')
    return misnamed(field, exported.input);
  if (!resembles || !uses(resembles) || field.holds !== 'numbers') return unknown(field);
  const { name } = resembles;
  if (given.has(name) || (isHolding(name) && [...given].some(isHolding))) return unknown(field);
  if (dialect.needsOwnName(resembles)) return misnamed(field, resembles);
  const issue = fault('looks-like-input', text, name, dimensionsOf(resembles).time);
  return unread(field, 'refused', { ...issue, severity: dialect.lookalike }, name);
}

/** A holding cost and a holding rate compete too. */
const rivalryOf = ({ input }: Column): AnyInputName => (isHolding(input.name) ? 'holding_rate' : input.name);

/** One of each label is rival enough, which keeps a long range from taking the square of its length. */
function rivalsByInput(candidates: readonly Column[]): Map<AnyInputName, Column[]> {
  const byInput = new Map<AnyInputName, Column[]>();
  for (const column of candidates) {
    const rivals = byInput.get(rivalryOf(column));
    if (!rivals) byInput.set(rivalryOf(column), [column]);
    else if (
      !rivals.some(
        ({ label, holds, input }) => label.key === column.label.key && holds === column.holds && input === column.input,
      )
    )
      rivals.push(column);
  }
  return byInput;
}

export function nameColumns(fields: readonly Field[], purpose: Purpose): { columns: Column[]; unread: Unread[] } {
  const candidates = fields.filter(isNamed).map((field) => columnOf(field, field.naming));
  const rivals = rivalsByInput(candidates);
  const columns: Column[] = [];
  const others: Unread[] = [];
  for (const column of candidates) {
    const reason = notRead(column, rivals.get(rivalryOf(column))!, purpose);
    if (reason) others.push(reason);
    else columns.push(column);
  }
  const given = new Set([...columns.map(({ input }) => input.name), ...(purpose.supplied ?? [])]);
  for (const field of fields) if (!isNamed(field)) others.push(notNamed(field, given, purpose));
  return { columns, unread: others.sort((a, b) => a.index - b.index) };
}
