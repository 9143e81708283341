// Ranges in and a table out, for the functions that explain the inputs.
import { singleCell } from '../../import/arguments';
import { type Table, Unreadable } from '../../import/cell';
import { invalid } from '../../model/errors';
import { example } from '../../model/examples';
import { ALL_INPUTS, type AnyInputDefinition, INPUTS, PAPER_INPUTS } from '../../model/inputs';
import { oneOf, quote } from '../wording/parts';
import { headerOf } from './results';

export function exampleTable(idArgument: unknown): Table {
  const id = singleCell(idArgument, 'The example');
  const inputs = example(id instanceof Unreadable ? quote(id) : id === 0 ? undefined : String(id).replace(',', '.'));
  return PAPER_INPUTS.map(({ name }) => [name, inputs[name as keyof typeof inputs]]);
}

function describe({ name, symbols, unit, meaning, range, choices, optional }: AnyInputDefinition): string[] {
  const allowed = choices ? oneOf(choices) : unit === 'date' ? 'a date' : unit === 'yes or no' ? unit : range.text;
  return [name, symbols[0] ?? '', unit, meaning, optional ? `optional; ${allowed}` : allowed];
}

export function parametersTable(which?: unknown): string[][] {
  const cell = singleCell(which, 'The list');
  if (cell !== 0 && (typeof cell !== 'string' || cell.toLowerCase() !== 'all')) throw invalid('unknown-list', cell);
  const rows = cell
    ? ALL_INPUTS.map((input) => [...describe(input), input.onlyInOrders ? 'ORDERS' : input.usedBy.join(', ')])
    : INPUTS.map((input) => [...describe(input), input.models.join(', ')]);
  return [headerOf(['name', 'symbol', 'unit', 'meaning', 'range', 'models']), ...rows];
}
