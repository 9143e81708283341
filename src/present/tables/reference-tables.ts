// Ranges in and a table out, for the functions that explain the inputs.
import { InputError } from '../../model/errors';
import { example } from '../../model/examples';
import { ALL_INPUTS, type AnyInputDefinition, INPUTS, PAPER_INPUTS } from '../../model/inputs';
import { listOf } from '../../model/text';
import { singleCell } from '../../import/arguments';
import { shown, type Table, Unreadable } from '../../import/cell';
import { headerOf } from './results';

export function exampleTable(idArgument: unknown): Table {
  const id = singleCell(idArgument, 'The example');
  const inputs = example(id instanceof Unreadable ? shown(id) : id === 0 ? undefined : String(id).replace(',', '.'));
  return PAPER_INPUTS.map(({ name }) => [name, inputs[name as keyof typeof inputs]]);
}

function describe({ name, symbols, unit, meaning, range, choices, optional }: AnyInputDefinition): string[] {
  const allowed = choices
    ? listOf(
        choices.map((choice) => `"${choice}"`),
        'or',
      )
    : range.text;
  return [name, symbols[0] ?? '', unit, meaning, optional ? `optional; ${allowed}` : allowed];
}

export function parametersTable(which?: unknown): string[][] {
  const cell = singleCell(which, 'The list');
  if (cell !== 0 && (typeof cell !== 'string' || cell.toLowerCase() !== 'all'))
    throw new InputError(`The list is ${shown(cell)}; it must be "all", or left out.`);
  const rows = cell
    ? ALL_INPUTS.map((input) => [...describe(input), input.usedBy.join(', ')])
    : INPUTS.map((input) => [...describe(input), input.models.join(', ')]);
  return [headerOf(['name', 'symbol', 'unit', 'meaning', 'range', 'models']), ...rows];
}
