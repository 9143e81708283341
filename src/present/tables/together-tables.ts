// Ranges in and a table out, for what planning together is worth.
import { apart, type Cooperation } from '../../analysis/apart';
import { readCall, readChanges } from '../../import/arguments';
import type { Table } from '../../import/cell';
import { OUTPUT, SUMMARY_OUTPUTS } from '../../model/outputs';
import { labelOf } from '../../model/text';
import { NOTHING_TO_NOTE, unlessOk } from '../wording';
import { withReadingNotes } from './results';

export const WORTH_ROWS = ['gain', 'least_rebate', 'greatest_rebate', 'even_rebate'] as const;

export function cooperationRows(found: Cooperation): (string | number)[][] {
  const { apart: alone, together } = found;
  const notes = [...unlessOk(together.notes), ...unlessOk(found.notes)].join(' ') || NOTHING_TO_NOTE;
  return [
    ['Label', 'Apart', 'Together', 'Change'],
    ...SUMMARY_OUTPUTS.map((name) => {
      const change = Number(together[name]) - Number(alone[name]);
      return [OUTPUT[name].label, alone[name], ...(name === 'notes' ? [notes, ''] : [together[name], change])];
    }),
    ...WORTH_ROWS.map((name) => [labelOf(name), '', found[name], '']),
  ];
}

export function apartTable(range: unknown, modelName: unknown, changes: unknown): Table {
  const { inputs, model, reading } = readCall(range, modelName, readChanges(changes));
  const found = apart(inputs, model);
  return cooperationRows({ ...found, together: withReadingNotes(reading, found.together) });
}
