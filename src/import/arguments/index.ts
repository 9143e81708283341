import { validateModel } from '../../model/checks/validation';
import { attempt, failed, InputError, invalid, type PlanningError } from '../../model/errors';
import type { InputName, Inputs } from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import type { OutputName } from '../../model/outputs';
import { type Cell, cellOf, type Range, rangeOf } from '../cell';
import { STRICT } from '../dialect';
import { NumberReader } from '../numbers';
import { acceptForSolving } from '../range/accept';
import { EMPTY_READING, type Reading, readInputs } from '../range/read-inputs';
import { isInPercent, needsPrice, RowReader } from '../values/row-reader';
import { argumentColumn, type Changes, changesOf, refusePassedOver, replacing } from './changes';
import { numericName, outputNamed } from './names';

/** The cells of a value, a range or a list of ranges, row by row. */
export function cellsOf(argument: unknown): Cell[] {
  if (argument === null || argument === undefined) return [];
  return (Array.isArray(argument) ? (argument.flat(2) as unknown[]) : [argument]).map(cellOf);
}

/** An argument that is left out arrives as one blank cell, or as none. */
export function givenRange(argument: unknown): Range | undefined {
  const range = rangeOf(argument);
  return range.length > 1 || cellsOf(range).some((cell) => cell !== 0) ? range : undefined;
}

export function singleCell(argument: unknown, subject: string): Cell {
  const [cell = 0, ...more] = cellsOf(argument);
  if (more.length > 0) throw invalid('not-one-value', subject, more.length + 1);
  return cell;
}

export function readNumber(argument: unknown, subject: string): number {
  return new NumberReader().read(singleCell(argument, subject), subject);
}

/** A blank cell arrives as 0 on some platforms and as "omitted" on others, so both mean the default. */
export function readOptionalNumber(argument: unknown, subject: string): number | undefined {
  return readNumber(argument, subject) || undefined;
}

export function readModel(argument: unknown): AnyModel {
  const cell = singleCell(argument, 'The model');
  if (typeof cell !== 'string') throw invalid('unknown-model', cell);
  const model = cell.slice(0, 60).toUpperCase() as AnyModel;
  validateModel(model);
  return model;
}

/** A list of numbers, any of which may be unreadable without spoiling the rest. */
export interface Points {
  /** NaN stands for an unreadable cell. */
  readonly values: readonly number[];
  readonly cells: readonly (number | PlanningError)[];
}

function pointsOf(argument: unknown, read: (cell: Cell, numbers: NumberReader) => number): Points {
  const raw = cellsOf(argument);
  const numbers = new NumberReader(raw);
  const cells = (raw.length > 0 ? raw : [0]).map((cell) => attempt(() => read(cell, numbers)));
  return { cells, values: cells.map((cell) => (failed(cell) ? NaN : cell)) };
}

/** An omitted argument gives the defaults. */
export function readPoints(argument: unknown, subject: string, defaults: readonly number[]): Points {
  return pointsOf(argument ?? defaults, (cell, numbers) => numbers.read(cell, subject));
}

export function readAllNumbers(argument: unknown, subject: string): number[] {
  const cells = cellsOf(argument);
  const numbers = new NumberReader(cells);
  return cells.map((cell) => numbers.read(cell, subject));
}

/** Reads the values of a `name` argument, which may be in another unit. Days are as long as `range` says. */
function valueReader(
  nameArgument: unknown,
  cells: readonly Cell[],
  range: unknown,
): { name: InputName; read: (cell: Cell) => number } {
  const named = argumentColumn(singleCell(nameArgument, "The input's name"));
  const name = numericName(named.input);
  const numbers = new NumberReader();
  for (const cell of cells) numbers.learnFromAmount(cell);
  const reader = new RowReader([{ ...named, inPercent: isInPercent(named, cells, numbers) }], numbers, STRICT);
  const mayBeDays = named.unit.period?.name === 'day' || cells.some((cell) => typeof cell === 'string');
  const { daysPerYear } = (mayBeDays && range ? readInputs(rangeOf(range), 'R') : EMPTY_READING).setting;
  const read = (cell: Cell): number => {
    const { values, remarks } = reader.read([cell], { daysPerYear });
    refusePassedOver({ remarks });
    const refusal = remarks.find(({ severity }) => severity === 'error');
    if (refusal)
      throw needsPrice(refusal) ? invalid('cannot-vary-percent', named.subject, cell) : new InputError([refusal]);
    return values[name]!;
  };
  return { name, read };
}

/** A `name` argument with its values. `values` are in the model's unit, and `cells` in the name's own. */
export function readAxis(
  nameArgument: unknown,
  values: unknown,
  range?: unknown,
): Points & { readonly name: InputName } {
  const typed = cellsOf(values);
  const { name, read } = valueReader(nameArgument, typed, range);
  const points = pointsOf(values, read);
  const cells = points.cells.map((cell, at) => (failed(cell) || typeof typed[at] !== 'number' ? cell : typed[at]));
  return { name, values: points.values, cells };
}

/** A `name` argument with the interval to search, in the model's unit. Divide what is found by `scale` for the name's own. */
export function readSearchRange(
  nameArgument: unknown,
  low: unknown,
  high: unknown,
  range?: unknown,
): { name: InputName; low: number; high: number; scale: number } {
  const ends = [readNumber(low, 'Low'), readNumber(high, 'High')] as const;
  const { name, read } = valueReader(nameArgument, ends, range);
  const end = ends[1] || ends[0];
  return { name, low: read(ends[0]), high: read(ends[1]), scale: end ? read(end) / end : 1 };
}

/** Names in a range, passing over blanks. Undefined where there are none. */
export function readNames<Name>(argument: unknown, named: (cell: Cell) => Name): Name[] | undefined {
  const names = cellsOf(argument)
    .filter((cell) => cell !== 0)
    .map(named);
  return names.length > 0 ? names : undefined;
}

export function readOutput(argument: unknown): OutputName {
  return outputNamed(singleCell(argument, 'The output') || 'total_cost');
}

/** Name, value pairs. */
export function readChanges(argument: unknown): Changes {
  const cells = cellsOf(argument);
  return cells.length === 0 ? {} : changesOf(cells);
}

/** An analysis varies inputs that are in years already, so it could not count their days again. */
export function refuseVaryingDays({ inDays: [first] }: Reading, varied: readonly string[]): void {
  if (first && varied.includes('days_per_year')) throw invalid('cannot-vary-days', first);
}

/** The `inputs` and `model` arguments of a call. The values are left for the solver to validate. */
export function readCall(
  range: unknown,
  modelArgument: unknown,
  changes: Changes = {},
): { inputs: Inputs; model: AnyModel; reading: Reading } {
  const model = readModel(modelArgument);
  const reading = replacing(readInputs(rangeOf(range), model), changes);
  refuseVaryingDays(
    reading,
    reading.replaced.filter((name) => changes[name] === undefined),
  );
  return { inputs: acceptForSolving(reading, model), model, reading };
}
