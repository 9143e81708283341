// The third step: the values of one item, or of one range, in the model's own units.
import { attempt, failed, InputError } from '../../model/errors';
import { type AnyInputName, type DraftInputs, draftOf, INPUT, type InputName } from '../../model/inputs';
import { figure } from '../../model/text';
import { type Amount, readAmount, readChoice } from './amount';
import { type Cell, cellOf, isFormattedAsPercent, shown } from '../cell';
import { type Column, columnOf } from '../columns';
import type { NumberReader } from '../numbers';
import { lacksUnit, refusalOf, type Settled } from './refusals';
import { converted, periodText, USUAL_DAYS_PER_YEAR } from '../units/convert';
import type { Period } from '../units/terms';
import { isYear, NO_UNIT, refined, type Unit, unitOf } from '../units/unit';

export interface Remark {
  /** A warning is a refusal that B and L pass over. */
  readonly severity: 'error' | 'warning' | 'note';
  readonly message: string;
  readonly input?: AnyInputName;
  /** The index of its column, or its line. */
  readonly field: number;
  /** It is void once this input is given. */
  readonly unless?: InputName;
}

/** What a row takes from its defaults, or from its table as a whole. */
export interface Setting extends Settled {
  demandPeriod?: Period;
  delayPeriod?: Period;
}

export interface Row extends Setting {
  /** Undefined where there is no column, or its figure was refused. */
  readonly values: DraftInputs;
  readonly remarks: Remark[];
  /** The inputs that were given in days, and so depend on days_per_year. */
  readonly inDays: InputName[];
}

/** A figure above 1 is a percentage here, even with no % sign. */
const IN_PERCENT: readonly AnyInputName[] = ['min_service_level', 'min_fill_rate', 'holding_rate'];
/** The inputs that others are read by. */
const READ_FIRST: readonly AnyInputName[] = ['fixed_delay', 'demand', 'days_per_year'];
/** B and L can do without these, so a fault in one must not spoil a workbook that version 1.0.0 solved. */
const INCIDENTAL: readonly AnyInputName[] = ['unit_price', 'holding_rate', 'on_hand', 'on_order'];
/** The period that each of these goes with, and whether it takes that period for its own. */
const COMPANIONS: Partial<Record<AnyInputName, { of: 'demandPeriod' | 'delayPeriod'; follows: boolean }>> = {
  demand_std_dev: { of: 'demandPeriod', follows: true },
  lead_time_std_dev: { of: 'delayPeriod', follows: true },
  demand_spread_below: { of: 'demandPeriod', follows: false },
  demand_spread_above: { of: 'demandPeriod', follows: false },
  review_period: { of: 'delayPeriod', follows: false },
};
const YEARLY = unitOf(INPUT.demand, INPUT.demand.unit);
/** A daily figure that was rounded still agrees with the yearly one beside it. */
const ROUNDING = 0.005;

export function mayBePercent({ input, dimensions, unit }: Column): boolean {
  return dimensions.fraction && (Boolean(unit.percent) || IN_PERCENT.includes(input.name));
}

/** One figure above 1 puts a whole column of shares in percent. A figure with its own % sign says nothing about the others. */
export function isInPercent(column: Column, cells: readonly Cell[], numbers: NumberReader): boolean {
  if (!column.dimensions.fraction) return false;
  return cells.some((cell) => {
    const amount = attempt(() => readAmount(cell, column.input, column.subject, numbers));
    return !failed(amount) && !amount.unit.percent && amount.number > 1;
  });
}

/** A column's unit, with what this row says of it in other columns. */
export function unitAround({ input, unit, unitColumns }: Column, cells: readonly unknown[]): Unit {
  if (!unitColumns) return unit;
  return unitColumns.reduce((known, index) => {
    const cell = cellOf(cells[index]);
    return typeof cell === 'string' ? refined(known, unitOf(input, cell)) : known;
  }, unit);
}

/** Version 1.0.0 ignored such a column, so in B and L its blank must not become an error or a 0 in no unit. */
function blankSaysNothing(column: Column, unit: Unit): boolean {
  const { naming, input } = column;
  return (
    !naming.released && (lacksUnit(column, unit) || (input.range.refusesZero === 'always' && input !== INPUT.demand))
  );
}

/** Whether B and L can warn of a column's fault and go on without it, as version 1.0.0 did. */
function isDispensable(column: Column): boolean {
  const { naming, input, unit } = column;
  return (
    !naming.released &&
    (INCIDENTAL.includes(input.name) || (input.released && input.optional) || lacksUnit(column, unit))
  );
}

function remark(row: Row, severity: Remark['severity'], { input, index }: Column, message: string): undefined {
  row.remarks.push({ severity, message, input: input.name, field: index });
  return undefined;
}

interface Step {
  readonly column: Column;
  readonly name: InputName;
  /** The columns before it for the same input. */
  readonly twin?: Column;
  /** Whether a number in it needs no more than to be copied. */
  readonly plain: boolean;
}

/** Reads rows of cells by their columns. What it cannot read becomes a remark, never an exception. */
export class RowReader {
  private readonly steps: readonly Step[];

  /** `strict` refuses what B and L only warn of. */
  constructor(
    columns: readonly Column[],
    private readonly numbers: NumberReader,
    private readonly strict: boolean,
  ) {
    const order = ({ input, unit }: Column): number =>
      2 * READ_FIRST.indexOf(input.name) + Number(!unit.period || isYear(unit.period));
    const firsts = new Map<AnyInputName, Column>();
    this.steps = [...columns]
      .sort((a, b) => order(b) - order(a))
      .map((column) => {
        const { input, naming, unit, unitColumns, holds } = column;
        const twin = firsts.get(input.name);
        if (!twin || (twin.holds === 'nothing' && holds !== 'nothing')) firsts.set(input.name, column);
        const simple = naming.released && unit === NO_UNIT && !unitColumns;
        const plain = simple && !twin && !COMPANIONS[input.name] && !READ_FIRST.includes(input.name);
        return { column, name: input.name as InputName, twin, plain };
      });
  }

  read(cells: readonly unknown[], { currency, count, daysPerYear, demandPeriod, delayPeriod }: Setting): Row {
    const values = draftOf();
    const row: Row = { values, remarks: [], inDays: [], currency, count, daysPerYear, demandPeriod, delayPeriod };
    for (const step of this.steps) {
      const raw = cells[step.column.index];
      if (step.plain && typeof raw === 'number' && Number.isFinite(raw)) values[step.name] = raw + 0;
      else this.take(step, cells, row);
    }
    return row;
  }

  private take({ column, name, twin }: Step, cells: readonly unknown[], row: Row): void {
    const { values } = row;
    try {
      const value = this.valueOf(column, cells, row);
      const earlier = twin && values[name];
      if (value === undefined) return;
      if (!earlier) values[name] = value as number;
      else if (value) this.compare(twin, earlier, column, value);
      if (name === 'days_per_year') row.daysPerYear = values.days_per_year || row.daysPerYear;
    } catch (error) {
      if (!failed(error)) throw error;
      const passable = !this.strict && isDispensable(column);
      if (passable) values[name] = undefined;
      remark(row, passable ? 'warning' : 'error', column, passable ? `${error.message} It is ignored.` : error.message);
    }
  }

  private compare(first: Column, earlier: number | string, second: Column, value: number | string): void {
    const tolerance = first.unit.period?.name === second.unit.period?.name ? 1e-12 : ROUNDING;
    if (value === earlier || Math.abs(Number(value) / Number(earlier) - 1) <= tolerance) return;
    const given = ({ label }: Column, each: number | string): string =>
      (typeof each === 'number' ? figure(each) : shown(each)) +
      (first.label === second.label ? '' : ` (${shown(label.text)})`);
    throw new InputError(
      `${first.input.label} is given twice, as ${given(first, earlier)} and as ${given(second, value)}. Keep one.`,
    );
  }

  private valueOf(column: Column, cells: readonly unknown[], row: Row): number | string | undefined {
    const { input, subject, naming } = column;
    const raw = cells[column.index];
    let cell = cellOf(raw);
    // Accountants write 0 as a dash.
    if ((cell === '-' || cell === '–') && (this.strict || !naming.released)) cell = 0;
    if (input.choices) return cell === 0 ? undefined : readChoice(cell, input, subject);
    const amount = readAmount(cell, input, subject, this.numbers);
    const around = unitAround(column, cells);
    const isPercent = amount.unit.percent || isFormattedAsPercent(raw);
    if (input === INPUT.retailer_holding_cost && amount.number !== 0 && (isPercent || around.percent))
      return this.asHoldingRate(column, cell, cells, row);
    // Version 1.0.0 took "0.03%" for 0.0003 under any input.
    const isNotation = amount.unit.text === '%' && naming.released && !input.name.endsWith('holding_cost');
    const unit = isNotation ? around : refined(around, amount.unit);
    if (input === INPUT.demand && (amount.number !== 0 || row.values.demand === undefined)) {
      if (!row.values.demand) [row.demandPeriod, row.count] = [unit.period, unit.count];
    } else if (input === INPUT.fixed_delay && !row.values.fixed_delay && (amount.number !== 0 || unit.period))
      row.delayPeriod = unit.period ?? (naming.by === 'everyday' ? undefined : YEARLY.period);
    if (amount.number === 0) return !this.strict && blankSaysNothing(column, unit) ? undefined : 0;
    return this.inModelUnit(column, cell, isPercent ? amount.number : this.share(column, amount, unit, row), unit, row);
  }

  private asHoldingRate(column: Column, cell: Cell, cells: readonly unknown[], row: Row): 0 {
    const naming = { ...column.naming, input: INPUT.holding_rate, released: false };
    const rate = this.valueOf({ ...columnOf(column, naming), unitColumns: column.unitColumns }, cells, row);
    row.values.holding_rate ||= rate as number | undefined;
    const message = `${column.subject} is ${shown(cell)}, a share of the price, but there is no price. Give a Unit price, or the cost in money.`;
    row.remarks.push({
      severity: 'error',
      message,
      input: column.input.name,
      field: column.index,
      unless: 'unit_price',
    });
    return 0;
  }

  /** A figure under a share, as a fraction. */
  private share(column: Column, { number }: Amount, unit: Unit, row: Row): number {
    if (!column.dimensions.fraction || !(unit.percent || mayBePercent(column))) return number;
    if (!(column.inPercent ?? number > 1)) return number;
    if (number < 2 && (!unit.percent || column.input.range.max < 1))
      remark(
        row,
        'note',
        column,
        `${column.subject} is ${number}, and is taken as ${number}%, since ${number > 1 ? 'it is' : 'its column has a figure'} above 1.`,
      );
    return number / 100;
  }

  /** A figure with no period of its own takes one from the figure that it goes with, or is yearly. */
  private withPeriod(column: Column, unit: Unit, row: Row): Unit {
    if (unit.period || unit.fault) return unit;
    const { input, naming, subject, dimensions } = column;
    const companion = COMPANIONS[input.name];
    const isOwnName = naming.released || naming.by === 'name';
    if (!companion) {
      if (input === INPUT.demand && (!isOwnName || column.unitColumns))
        remark(row, 'note', column, `${subject} has no period, so is taken per year.`);
      return unit;
    }
    const other = row[companion.of];
    if (dimensions.time === 1 && !isOwnName && !(other && companion.follows)) return unit;
    if (isOwnName && (!other || isYear(other))) return unit;
    const period = (companion.follows && other) || YEARLY.period!;
    const as = companion.follows ? `, as ${companion.of === 'demandPeriod' ? 'demand' : 'the lead time'} is` : '';
    remark(row, 'note', column, `${subject} has no period, so is taken ${periodText(period, dimensions)}${as}.`);
    return { ...unit, period };
  }

  private inModelUnit(column: Column, cell: Cell, number: number, stated: Unit, row: Row): number | undefined {
    const { input, naming, dimensions, subject } = column;
    const unit = this.withPeriod(column, stated, row);
    const refusal = unit === NO_UNIT && naming.released ? undefined : refusalOf(column, cell, unit, row);
    if (refusal) {
      if (this.strict || (naming.released && !refusal.mayStand)) throw new InputError(refusal.message);
      const outcome = naming.released
        ? `It is taken ${unit.fault ? `in ${input.unit}` : 'as it stands'}.`
        : 'It is ignored.';
      remark(row, 'warning', column, `${refusal.message} ${outcome}`);
      if (!naming.released) return undefined;
    }
    if (dimensions.money) row.currency ??= unit.currency;
    if (unit.period?.name === 'day' && !row.values[input.name]) row.inDays.push(input.name as InputName);
    const value = converted(number, unit, dimensions, row.daysPerYear || USUAL_DAYS_PER_YEAR);
    // Validation would name neither this heading nor the figure as it was typed.
    const { min, max, text } = input.range;
    if ((value < min || value > max) && (value !== cell || !naming.released) && !(naming.released && unit === NO_UNIT))
      throw new InputError(
        `${subject} is ${shown(cell)}; it must be ${text}${max <= 1 && value > 0 ? ' (100%)' : ''}.`,
      );
    return value;
  }
}
