// Values that come from a call's arguments, in place of a range's own.
import { InputError, invalid } from '../../model/errors';
import { type AnyInputName, type DraftInputs, INPUT, type InputName } from '../../model/inputs';
import type { Cell } from '../cell';
import { type Column, columnOf } from '../columns';
import { STRICT } from '../dialect';
import { parsedLabel } from '../labels/label';
import { memoize } from '../memoize';
import { NumberReader } from '../numbers';
import { EMPTY_READING, type Reading } from '../range/read-inputs';
import { annualised, USUAL_DAYS_PER_YEAR } from '../units/convert';
import { dimensionsOf } from '../units/dimensions';
import { needsPrice, type Row, RowReader } from '../values/row-reader';
import { argumentNaming } from './names';

const HOW_READ = Symbol('how the changes were read');

/** Changing an input to undefined sets it aside: its values will come from elsewhere. */
export type Changes = DraftInputs & { [HOW_READ]?: Row };

const columnNamed = memoize((name): Column =>
  columnOf({ index: 0, label: parsedLabel(name), units: [], holds: 'numbers' }, argumentNaming(name)),
);

/** The column of values that a name in an argument stands for. */
export function argumentColumn(name: Cell): Column {
  if (typeof name !== 'string') argumentNaming(name);
  return columnNamed(name as string);
}

/** A list's column of weights may be there for other ends, but an argument is meant. */
export function refusePassedOver({ remarks }: Pick<Row, 'remarks'>): void {
  const causes = remarks.find(({ code }) => code === 'column-passed-over')?.causes;
  if (causes) throw new InputError(causes);
}

/** Reads names and values that alternate. */
export function changesOf(cells: readonly Cell[]): Changes {
  const columns: Column[] = [];
  for (let index = 0; index < cells.length; index += 2) {
    const [name = 0, value] = [cells[index], cells[index + 1]];
    if (name === 0 && !value) continue;
    const column = argumentColumn(name);
    if (value === undefined) throw invalid('change-lacks-value', column.input.name);
    columns.push({ ...column, index: index + 1 });
  }
  if (columns.length === 0) return {};
  const numbers = new NumberReader();
  for (const cell of cells) numbers.learnFromAmount(cell);
  const row = new RowReader(columns, numbers, STRICT).read(cells, EMPTY_READING.setting);
  refusePassedOver(row);
  const refusal = row.remarks.find((remark) => remark.severity === 'error' && !needsPrice(remark));
  if (refusal) throw new InputError([refusal]);
  const changes: Changes = { [HOW_READ]: row };
  for (const { input } of columns) changes[input.name as InputName] = row.values[input.name as InputName];
  if (row.values.holding_rate) changes.holding_rate = row.values.holding_rate;
  // "Holding cost (%)" is meant in place of the range's holding cost, which would otherwise outrank it.
  if (columns.some(({ input, label }) => input === INPUT.holding_rate && label.words.includes('cost')))
    changes.retailer_holding_cost ??= 0;
  return changes;
}

/** Converts again what was given in days, for a year of another length. */
export function recountDays(values: DraftInputs, names: readonly InputName[], from: number | undefined): void {
  const ratio = (values.days_per_year || USUAL_DAYS_PER_YEAR) / (from || USUAL_DAYS_PER_YEAR);
  if (ratio !== 1)
    for (const name of names) values[name] &&= annualised(values[name], ratio, dimensionsOf(INPUT[name]).time);
}

/** The reading with some inputs changed. */
export function replacing(reading: Reading, changes: Changes): Reading {
  const names = Object.keys(changes) as AnyInputName[];
  if (names.length === 0) return reading;
  const row = changes[HOW_READ];
  const values = { ...reading.values };
  for (const name of names) values[name as InputName] = changes[name as InputName];
  const kept = reading.inDays.filter((name) => !names.includes(name));
  recountDays(values, kept, reading.values.days_per_year);
  recountDays(values, row?.inDays ?? [], changes.days_per_year);
  const { setting } = reading;
  return {
    ...reading,
    values,
    replaced: [...reading.replaced, ...names],
    issues: [...reading.issues.filter(({ input }) => !input || !names.includes(input)), ...(row?.remarks ?? [])],
    inDays: [...kept, ...(row?.inDays ?? [])],
    setting: {
      daysPerYear: values.days_per_year ?? 0,
      currency: setting.currency ?? row?.currency,
      count: setting.count ?? row?.count,
      demandPeriod: (names.includes('demand') ? row : setting)?.demandPeriod,
      delayPeriod: (names.includes('fixed_delay') ? row : setting)?.delayPeriod,
    },
  };
}
