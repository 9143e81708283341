// A correction to one column, as text: "HEADING=role (unit)". The command takes it as a flag, and formulas among their defaults.
import { invalid } from '../../model/errors';
import type { Range } from '../cell';
import { DECISIONS } from '../items/policy';
import { anyNaming, parsedLabel } from '../labels/label';
import { keyOf } from '../labels/spelling';
import { PARTS } from '../vocabulary/parts';
import type { ColumnSpec, Role } from './spec';

const ROLES = new Map<string, Role>([
  ...(['item', 'text', 'supplier', 'ignored', ...DECISIONS, ...Object.keys(PARTS)] as Role[]).map(
    (role) => [keyOf(role), role] as const,
  ),
  ['ignore', 'ignored'],
  ['notused', 'ignored'],
]);

export function readColumnChoice(text: string): ColumnSpec {
  const [, heading, meaning] = /^\s*(\S.*?)\s*=\s*([^=\s][^=]*?)\s*$/.exec(text.slice(0, 400)) ?? [];
  if (!heading || !meaning) throw invalid('bad-column-choice', text);
  const label = parsedLabel(meaning);
  const naming = ROLES.has(label.key) ? undefined : anyNaming(meaning);
  const role = ROLES.get(label.key) ?? naming?.input.name;
  if (!role) throw invalid('no-such-role', meaning, Object.keys(PARTS));
  const unit = (naming?.units ?? label.units).filter(Boolean).join(', ');
  return { heading, role, ...(unit && { unit }) };
}

export const isChoiceLabel = (cell: unknown): boolean => typeof cell === 'string' && /^\s*column\s*$/i.test(cell);

/** Takes the lines labelled "column" out of a range of labels and values. The choice stands beside its label, or under it. */
export function withoutChoices(range: Range): { rest: Range; choices: ColumnSpec[] } {
  if (!range.some((line) => line.some(isChoiceLabel))) return { rest: range, choices: [] };
  const rest = range.map((line) => [...line]);
  const choices: ColumnSpec[] = [];
  rest.forEach((line, row) =>
    line.forEach((cell, column) => {
      if (!isChoiceLabel(cell)) return;
      const places = [...line.map((_, at) => [row, at] as const).slice(column + 1), [row + 1, column] as const];
      const place = places.find(([down, across]) => String(rest[down]?.[across]).includes('='));
      if (!place) return;
      choices.push(readColumnChoice(String(rest[place[0]]![place[1]])));
      line[column] = rest[place[0]]![place[1]] = '';
    }),
  );
  return { rest, choices };
}
