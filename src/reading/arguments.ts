import { attempt, failed, InputError, type PlanningError } from '../model/errors';
import { type DraftInputs, INPUT, type InputName, type Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import type { OutputName } from '../model/outputs';
import { validateModel } from '../model/validation';
import { accept, replacing } from './accept';
import { type Cell, cellOf, rangeOf, shown } from './cell';
import { inputNamed, outputNamed, parsedLabel } from './names';
import { NumberReader } from './numbers';
import { givenTwice, type Reading, readInputs, readValue } from './read-inputs';
import { unitFault } from './units';

export const DEFAULT_OUTPUTS: readonly OutputName[] = [
  'total_cost',
  'order_quantity',
  'shipments',
  'production_rate',
  'safety_factor',
  'backorder_discount',
  'lost_share',
  'energy',
  'emissions',
  'notes',
];

/** The cells of a value, a range or a list of ranges, row by row. */
export function cellsOf(argument: unknown): Cell[] {
  if (argument === null || argument === undefined) return [];
  return (Array.isArray(argument) ? (argument.flat(2) as unknown[]) : [argument]).map(cellOf);
}

export function singleCell(argument: unknown, subject: string): Cell {
  const [cell = 0, ...more] = cellsOf(argument);
  if (more.length > 0) throw new InputError(`${subject} is a range of ${more.length + 1} cells; it must be one value.`);
  return cell;
}

export function readNumber(argument: unknown, subject: string): number {
  return new NumberReader().read(singleCell(argument, subject), subject);
}

/** A blank cell arrives as 0 on some platforms and as "omitted" on others, so both mean the default. */
export function readOptionalNumber(argument: unknown, subject: string): number | undefined {
  return readNumber(argument, subject) || undefined;
}

export function readModel(argument: unknown): Model {
  const cell = singleCell(argument, 'The model');
  if (typeof cell !== 'string') throw new InputError(`The model is ${shown(cell)}; it must be B1, B2, L1 or L2.`);
  const model = cell.slice(0, 60).toUpperCase() as Model;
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

function unitsIn(name: Cell): readonly string[] {
  return typeof name === 'string' ? parsedLabel(name).units : [];
}

/** A `name` argument with its values. */
export function readAxis(nameArgument: unknown, values: unknown): Points & { readonly name: InputName } {
  const cell = singleCell(nameArgument, "The input's name");
  const name = inputNamed(cell);
  return { name, ...pointsOf(values, (value, numbers) => readValue(INPUT[name], value, unitsIn(cell), numbers)) };
}

/** A `name` argument with the interval to search. */
export function readSearchRange(
  nameArgument: unknown,
  low: unknown,
  high: unknown,
): { name: InputName; low: number; high: number } {
  const cell = singleCell(nameArgument, "The input's name");
  const range = { name: inputNamed(cell), low: readNumber(low, 'Low'), high: readNumber(high, 'High') };
  const fault = unitsIn(cell)
    .map((unit) => unitFault(INPUT[range.name], unit, range.high))
    .find(Boolean);
  if (fault) throw new InputError(fault);
  return range;
}

/** Names in a range, passing over blanks. Undefined where there are none. */
export function readNames<Name>(argument: unknown, named: (cell: Cell) => Name): Name[] | undefined {
  const names = cellsOf(argument)
    .filter((cell) => cell !== 0)
    .map(named);
  return names.length > 0 ? names : undefined;
}

export function readOutputs(argument: unknown): readonly OutputName[] {
  return readNames(argument, outputNamed) ?? DEFAULT_OUTPUTS;
}

export function readOutput(argument: unknown): OutputName {
  return outputNamed(singleCell(argument, 'The output') || 'total_cost');
}

/** Name, value pairs. */
export function readChanges(argument: unknown): DraftInputs {
  const cells = cellsOf(argument);
  const changes: DraftInputs = {};
  const numbers = new NumberReader(cells);
  for (let index = 0; index < cells.length; index += 2) {
    const [name = 0, cell] = [cells[index], cells[index + 1]];
    if (name === 0 && !cell) continue;
    const input = INPUT[inputNamed(name)];
    if (cell === undefined)
      throw new InputError(`Changes come in pairs of a name and a value, but ${input.label} has no value.`);
    const value = readValue(input, cell, unitsIn(name), numbers);
    const twice = givenTwice(input, changes[input.name] ?? 0, value);
    if (twice) throw new InputError(twice);
    changes[input.name] ||= value;
  }
  return changes;
}

/** The `inputs` and `model` arguments of a call. `changes` are as `replacing` takes them. */
export function readCall(
  range: unknown,
  modelArgument: unknown,
  changes: DraftInputs = {},
): { inputs: Inputs; model: Model; reading: Reading } {
  const model = readModel(modelArgument);
  const reading = replacing(readInputs(rangeOf(range)), changes);
  return { inputs: accept(reading, model), model, reading };
}
