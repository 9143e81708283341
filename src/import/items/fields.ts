// What each column of a table of items holds, by its heading, its first cells and the user's corrections.
import { type AnyInputName, INPUT } from '../../model/inputs';
import { type Cell, cellOf, nameIn, type Range, Unreadable } from '../cell';
import { columnOf, type Field } from '../columns';
import type { Dialect } from '../dialect';
import { type Label, labelIn, type Naming, namingOf, parsedLabel } from '../labels/label';
import { holdsAmount } from '../numbers';
import type { ColumnSpec, Role } from '../table/spec';

const SAMPLE_SIZE = 200;

/** The first few cells of each column that are not blank. */
export function samplesOf(range: Range, rows: readonly number[], width: number): Cell[][] {
  return Array.from({ length: width }, (_, index) => {
    const sample: Cell[] = [];
    for (let at = 0; at < rows.length && sample.length < SAMPLE_SIZE; at++) {
      const cell = cellOf(range[rows[at]!]![index]);
      if (cell !== 0) sample.push(cell);
    }
    return sample;
  });
}

function contentOf(sample: readonly Cell[]): Field['holds'] {
  if (sample.length === 0) return 'nothing';
  const isError = (cell: Cell): boolean =>
    cell instanceof Unreadable && (cell.kind === 'error' || cell.kind === 'missing');
  return sample.some((cell) => holdsAmount(cell) || isError(cell) || cell === '0') ? 'numbers' : 'text';
}

/** A lone letter among a product's measurements is one of them, and "eta" over dates or days is an arrival. */
function isCoincidence(
  { input, by }: Naming,
  label: Label,
  labels: readonly (Label | undefined)[],
  sample: readonly Cell[],
): boolean {
  if (by !== 'symbol' && by !== 'looseSymbol') return false;
  if (input === INPUT.emission_factor && /^eta/i.test(label.text))
    return (
      sample.length > 0 &&
      !sample.some((cell) =>
        typeof cell === 'number' ? cell < 1 : typeof cell === 'string' && /^0?[.,]\d|e-/i.test(cell),
      )
    );
  const headed = (pattern: RegExp): boolean => labels.some((other) => pattern.test(other?.key ?? ''));
  return label.key === 'w' && headed(/^(?:l|length)$/) && headed(/^(?:h|height)$/);
}

/** "Lead time unit" over "days" is no second lead time. */
function holdsUnits({ label, holds, naming }: Field): boolean {
  return (
    holds === 'text' &&
    !naming?.exact &&
    !naming?.input.choices &&
    naming?.input !== INPUT.review_period &&
    /^(?:unit|period)$/.test(label.words[label.words.length - 1] ?? '')
  );
}

export const isInput = (role: Role): role is AnyInputName => role in INPUT;

/** A choice that agrees with the heading keeps all else that the heading says. */
function corrected(field: Field, { role, unit }: ColumnSpec): Field {
  if (!isInput(role)) return { ...field, naming: undefined };
  const guess = field.naming && columnOf(field, field.naming);
  if (guess?.input.name === role && (unit === undefined || unit === guess.unit.text))
    return { ...field, naming: { ...field.naming!, chosen: true } };
  const units = unit === undefined ? field.label.units : [unit];
  const naming = { input: INPUT[role], by: 'name', exact: false, chosen: true, units } as const;
  return { ...field, naming, units: unit === undefined ? field.units : [] };
}

/** A field for each column that has a heading or a correction. `units` is the row of units, where there is one. */
export function fieldsOfColumns(
  header: readonly Cell[],
  samples: readonly (readonly Cell[])[],
  units: readonly Cell[],
  chosen: ReadonlyMap<number, ColumnSpec>,
  { bought }: Dialect,
): Field[] {
  const labels = header.map(labelIn);
  return labels.flatMap((own, index): Field | [] => {
    const [choice, unit, sample] = [chosen.get(index), units[index], samples[index]!];
    const label = own ?? (choice && parsedLabel(nameIn(header[index]!) || `Column ${index + 1}`));
    if (!label) return [];
    const naming = namingOf(label, bought);
    const field = { index, label, naming, units: typeof unit === 'string' ? [unit] : [], holds: contentOf(sample) };
    const isMeant = naming && !isCoincidence(naming, label, labels, sample) && !holdsUnits(field);
    const guessed = isMeant ? field : { ...field, naming: undefined };
    return choice ? corrected(guessed, choice) : guessed;
  });
}
