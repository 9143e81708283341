// The second step: which input each column of a table, or each line of a range, stands for.
import { type AnyInputDefinition, type AnyInputName, INPUT } from '../model/inputs';
import { shown } from './cell';
import type { Label, Naming } from './labels/label';
import { type Dimensions, dimensionsOf } from './units/dimensions';
import { type Unit, unitFrom, unitOf } from './units/unit';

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
  readonly subject: string;
  /** The columns that hold each item's own unit or currency. */
  readonly unitColumns?: readonly number[];
  /** Whether its figures are percentages. A lone figure decides for itself. */
  readonly inPercent?: boolean;
}

/** A field that is not read. */
export interface Unread extends Field {
  /** `unknown` names no input, `unused` names another model's, and `refused` must not be passed over. */
  readonly why: 'unknown' | 'unused' | 'ignored' | 'refused';
  readonly message: string;
  readonly input?: AnyInputName;
}

export interface Purpose {
  /** Whether the inputs are for model R. B and L keep to what version 1.0.0 read, where it read anything. */
  readonly bought: boolean;
  readonly uses: (input: AnyInputDefinition) => boolean;
  /** Inputs that come from elsewhere than the defaults, so that nothing need be refused for their sake. */
  readonly supplied?: readonly AnyInputName[];
}

export function columnOf(field: Field, given: Naming): Column {
  const texts = [...given.units, ...field.units];
  const isRate = given.input === INPUT.retailer_holding_cost && texts.some((text) => unitOf(given.input, text).percent);
  const input = isRate ? INPUT.holding_rate : given.input;
  const naming: Naming = isRate
    ? { ...given, input, by: given.released ? 'name' : 'everyday', released: false }
    : given;
  const isPlain = naming.released || field.label.text.toLowerCase().replace(/_/g, ' ') === input.label.toLowerCase();
  const subject = isPlain ? input.label : `${input.label} (${shown(field.label.text)})`;
  const { index, label, units, holds } = field;
  return {
    index,
    label,
    units,
    holds,
    naming,
    input,
    dimensions: dimensionsOf(input),
    unit: unitFrom(input, texts),
    subject,
  };
}

function unread(field: Field, why: Unread['why'], reason: string, input?: AnyInputName): Unread {
  return { ...field, why, input, message: `${shown(field.label.text)} ${reason}` };
}

const unknown = (field: Field): Unread => unread(field, 'unknown', 'is ignored, as no input has that name.');

const misnamed = (field: Field, { name, label }: AnyInputDefinition): Unread =>
  unread(field, 'ignored', `is ignored; for models B and L to read it, name it "${label}".`, name);

const isWeak = ({ naming }: Column): boolean => naming.by === 'weak' || naming.by === 'ifCounted';
const saysCost = ({ label }: Field): boolean => label.words.includes('cost');
const isHolding = (name: AnyInputName): boolean => name === 'retailer_holding_cost' || name === 'holding_rate';

/** Whether one column is read in place of another. Equals are both read, and must agree. */
function outranks(first: Column, second: Column, bought: boolean): boolean {
  if (first.input !== second.input)
    return (
      first.input === INPUT.holding_rate && second.input === INPUT.retailer_holding_cost && isWeak(second) && bought
    );
  if (first.naming.released !== second.naming.released) {
    // A blank line may be a heading, such as "Demand" above "Annual usage".
    const mayBeHeading = first.holds === 'nothing' && (bought || first.input.range.refusesZero === 'always');
    return first.naming.released && !mayBeHeading;
  }
  if (first.holds === 'nothing') return false;
  if (first.input === INPUT.unit_price && saysCost(first) !== saysCost(second)) return saysCost(first);
  return isWeak(second) && !isWeak(first);
}

function isNamed(field: Field): field is Field & { naming: Naming } {
  const { naming, label, units, holds } = field;
  if (!naming) return false;
  if (naming.by === 'symbol' || naming.by === 'looseSymbol')
    return naming.input === INPUT.retailer_holding_cost || !units.some((unit) => unitOf(naming.input, unit).otherKind);
  // Over text, one ordinary word such as "Usage" or "Stock" is about something else.
  return naming.by === 'name' || holds !== 'text' || (label.words.length > 1 && naming.by === 'everyday');
}

function notRead(column: Column, rivals: readonly Column[], { bought, uses }: Purpose): Unread | undefined {
  const { input, naming } = column;
  if (!uses(input)) {
    const why = input.released || bought ? 'unused' : 'ignored';
    return unread(column, why, `is ignored, as this model does not use ${input.label}.`);
  }
  const winner = rivals.find((rival) => outranks(rival, column, bought));
  if (winner) return unread(column, 'ignored', `is ignored in favour of ${shown(winner.label.text)}.`, input.name);
  return bought || input.released || naming.by === 'name' ? undefined : misnamed(column, input);
}

function notNamed(field: Field, given: ReadonlySet<AnyInputName>, { bought, uses }: Purpose): Unread {
  const { resembles } = field.label;
  if (!resembles || !uses(resembles) || field.holds !== 'numbers') return unknown(field);
  const { name, label, unit } = resembles;
  if (given.has(name) || (isHolding(name) && [...given].some(isHolding))) return unknown(field);
  if (!bought && !resembles.released) return misnamed(field, resembles);
  const { time } = dimensionsOf(resembles);
  const example = `${label}${time === 1 ? ' (days)' : time < 0 && unit !== 'per year' ? ' per year' : ''}`;
  const remedy = `If it is, name it so, as in "${example}"; if not, rename it or leave it out.`;
  return unread(field, 'refused', `looks like ${label}, but is not understood. ${remedy}`, name);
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
