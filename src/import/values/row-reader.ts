// The values of one item, or of one range, in the model's own units.
import { attempt, failed, InputError, invalid } from '../../model/errors';
import { type AnyInputName, type DraftInputs, draftOf, INPUT, type InputName } from '../../model/inputs';
import { because, fault, type Issue, note } from '../../model/issues';
import { type Cell, cellOf, isFormattedAsPercent } from '../cell';
import { type Column, columnOf } from '../columns';
import type { Dialect } from '../dialect';
import { percentIsNotation } from '../legacy';
import type { NumberReader } from '../numbers';
import { converted, USUAL_DAYS_PER_YEAR } from '../units/convert';
import type { Span } from '../units/terms';
import { isYear, NO_UNIT, refined, type Unit, unitOf } from '../units/unit';
import { type Amount, readAmount, readChoice } from './amount';
import { readYesOrNo } from './answers';
import { readSerial } from './days';
import { isMeasure, readMeasure } from './measures';
import { refusalOf, type Settled } from './refusals';

export interface Remark extends Issue {
  /** The index of its column, or its line. */
  readonly field: number;
}

/** Whether an error is void once a unit price is given. */
export const needsPrice = ({ code }: Issue): boolean => code === 'percent-without-price';

/** What a row takes from its defaults, or from its table as a whole. */
export interface Setting extends Settled {
  demandPeriod?: Span;
  delayPeriod?: Span;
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

function remark(row: Row, { input, index }: Column, issue: Issue): void {
  row.remarks.push({ ...issue, input: input.name, field: index });
}

const excused = (issue: Issue, outcome: Issue): Issue => ({ ...because(issue, [outcome]), severity: 'warning' });

/** Lists have weights, volumes and ways of shipping for other ends too, and such a column must not spoil their rows. */
function mayBeUnrelated({ input, naming }: Column): boolean {
  return (
    Boolean(input.incidental) && (input.name.startsWith('unit_') || (input.group === 'Freight' && naming.by !== 'name'))
  );
}

interface ColumnPlan {
  readonly column: Column;
  readonly name: InputName;
  /** An earlier column for the same input, with which it must agree. */
  readonly twin?: Column;
  /** Whether a number in it needs no more than to be copied. */
  readonly plain: boolean;
}

/** Reads rows of cells by their columns. What it cannot read becomes a remark, never an exception. */
export class RowReader {
  private readonly plans: readonly ColumnPlan[];

  constructor(
    columns: readonly Column[],
    private readonly numbers: NumberReader,
    private readonly dialect: Dialect,
  ) {
    const order = ({ input, unit }: Column): number =>
      2 * READ_FIRST.indexOf(input.name) + Number(!unit.period || isYear(unit.period));
    const firsts = new Map<AnyInputName, Column>();
    this.plans = [...columns]
      .sort((a, b) => order(b) - order(a))
      .map((column) => {
        const { input, naming, unit, unitColumns, holds } = column;
        const twin = firsts.get(input.name);
        if (!twin || (twin.holds === 'nothing' && holds !== 'nothing')) firsts.set(input.name, column);
        const simple = naming.exact && unit === NO_UNIT && !unitColumns;
        const plain = simple && !twin && !COMPANIONS[input.name] && !READ_FIRST.includes(input.name);
        return { column, name: input.name as InputName, twin, plain };
      });
  }

  read(cells: readonly unknown[], { currency, count, daysPerYear, demandPeriod, delayPeriod }: Setting): Row {
    const values = draftOf();
    const row: Row = { values, remarks: [], inDays: [], currency, count, daysPerYear, demandPeriod, delayPeriod };
    for (const plan of this.plans) {
      const raw = cells[plan.column.index];
      if (plan.plain && typeof raw === 'number' && Number.isFinite(raw)) values[plan.name] = raw + 0;
      else this.take(plan, cells, row);
    }
    return row;
  }

  private take({ column, name, twin }: ColumnPlan, cells: readonly unknown[], row: Row): void {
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
      if (mayBeUnrelated(column)) return remark(row, column, because(note('column-passed-over'), error.issues));
      const passable = this.dialect.canIgnore(column);
      if (passable) values[name] = undefined;
      for (const issue of error.issues) remark(row, column, passable ? excused(issue, note('value-ignored')) : issue);
    }
  }

  private compare(first: Column, earlier: number | string, second: Column, value: number | string): void {
    const tolerance = first.unit.period?.name === second.unit.period?.name ? 1e-12 : ROUNDING;
    if (value === earlier || Math.abs(Number(value) / Number(earlier) - 1) <= tolerance) return;
    const heading = ({ label }: Column): string | undefined => (first.label === second.label ? undefined : label.text);
    throw invalid('given-twice', first.input.name, [earlier, heading(first)], [value, heading(second)]);
  }

  private valueOf(column: Column, cells: readonly unknown[], row: Row): number | string | undefined {
    const { input, subject, naming } = column;
    const raw = cells[column.index];
    let cell = cellOf(raw);
    // Accountants write 0 as a dash.
    if ((cell === '-' || cell === '–') && this.dialect.dashIsZero(column)) cell = 0;
    if (input.unit === 'date') return cell === 0 ? undefined : readSerial(raw, subject, column.dayOrder);
    if (input.unit === 'yes or no') return readYesOrNo(cell, subject);
    if (input.choices) return cell === 0 ? undefined : readChoice(cell, input, subject);
    if (isMeasure(column)) return this.measure(column, cell, cells, row);
    const amount = readAmount(cell, input, subject, this.numbers);
    const around = unitAround(column, cells);
    const isPercent = amount.unit.percent || isFormattedAsPercent(raw);
    if (input === INPUT.retailer_holding_cost && amount.number !== 0 && (isPercent || around.percent))
      return this.asHoldingRate(column, cell, cells, row);
    const unit = amount.unit.text === '%' && percentIsNotation(column) ? around : refined(around, amount.unit);
    if (input === INPUT.demand && (amount.number !== 0 || row.values.demand === undefined)) {
      if (!row.values.demand) [row.demandPeriod, row.count] = [unit.period, unit.count];
    } else if (input === INPUT.fixed_delay && !row.values.fixed_delay && (amount.number !== 0 || unit.period))
      row.delayPeriod = unit.period ?? (naming.by === 'everyday' ? undefined : YEARLY.period);
    if (amount.number === 0) return this.dialect.blankIsAbsent(column, unit) ? undefined : 0;
    return this.inModelUnit(column, cell, isPercent ? amount.number : this.share(column, amount, unit, row), unit, row);
  }

  private measure(column: Column, cell: Cell, cells: readonly unknown[], row: Row): number {
    const { value, isAssumed } = readMeasure(column, cell, cells, this.numbers);
    if (isAssumed) remark(row, column, note('measure-assumed', column.subject, column.input.unit));
    return value;
  }

  private asHoldingRate(column: Column, cell: Cell, cells: readonly unknown[], row: Row): 0 {
    const naming = { ...column.naming, input: INPUT.holding_rate, exact: false };
    const rate = this.valueOf({ ...columnOf(column, naming), unitColumns: column.unitColumns }, cells, row);
    row.values.holding_rate ||= rate as number | undefined;
    remark(row, column, fault('percent-without-price', column.subject, cell));
    return 0;
  }

  /** A figure under a share, as a fraction. */
  private share(column: Column, { number }: Amount, unit: Unit, row: Row): number {
    if (!column.dimensions.fraction || !(unit.percent || mayBePercent(column))) return number;
    if (!(column.inPercent ?? number > 1)) return number;
    if (number < 2 && (!unit.percent || column.input.range.max < 1))
      remark(row, column, note('taken-as-percent', column.subject, number));
    return number / 100;
  }

  /** A figure with no period of its own takes one from the figure that it goes with, or is yearly. */
  private withPeriod(column: Column, unit: Unit, row: Row): Unit {
    if (unit.period || unit.fault) return unit;
    const { input, naming, subject, dimensions } = column;
    const companion = COMPANIONS[input.name];
    const isOwnName = naming.exact || naming.by === 'name';
    if (!companion) {
      if (input === INPUT.demand && (!isOwnName || column.unitColumns))
        remark(row, column, note('period-assumed', subject, YEARLY.period!, dimensions.time));
      return unit;
    }
    const other = row[companion.of];
    if (dimensions.time === 1 && !isOwnName && !(other && companion.follows)) return unit;
    if (isOwnName && (!other || isYear(other))) return unit;
    const period = (companion.follows && other) || YEARLY.period!;
    const leader = companion.of === 'demandPeriod' ? 'demand' : 'fixed_delay';
    remark(
      row,
      column,
      note('period-assumed', subject, period, dimensions.time, companion.follows ? leader : undefined),
    );
    return { ...unit, period };
  }

  private inModelUnit(column: Column, cell: Cell, number: number, stated: Unit, row: Row): number | undefined {
    const { input, naming, dimensions, subject } = column;
    const unit = this.withPeriod(column, stated, row);
    const refusal = unit === NO_UNIT && naming.exact ? undefined : refusalOf(column, cell, unit, row);
    if (refusal) {
      const outcome = this.dialect.onRefusal(column, refusal);
      if (outcome === 'fail') throw new InputError([refusal.issue]);
      const kept = note('value-kept', unit.fault && input.unit);
      remark(row, column, excused(refusal.issue, outcome === 'keep' ? kept : note('value-ignored')));
      if (outcome === 'ignore') return undefined;
    }
    if (dimensions.money) row.currency ??= unit.currency;
    if (unit.period?.name === 'day' && !unit.period.calendar && !row.values[input.name])
      row.inDays.push(input.name as InputName);
    const value = converted(number, unit, dimensions, row.daysPerYear || USUAL_DAYS_PER_YEAR);
    // Validation would name neither this heading nor the figure as it was typed.
    const { min, max } = input.range;
    if ((value < min || value > max) && (value !== cell || !naming.exact) && !(naming.exact && unit === NO_UNIT))
      throw invalid('out-of-range', subject, cell, input.name, value);
    return value;
  }
}
