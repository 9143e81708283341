// The pairs of a name and a value by which a user settles what the reader would guess.
import { invalid } from '../../model/errors';
import { readNumber } from '../arguments';
import { type Cell, nameIn } from '../cell';
import type { ColumnSpec, Role, TableSpec } from '../table/spec';
import { byWord } from '../vocabulary/words';

const ROLES = ['item', 'date', 'quantity', 'location'] as const;
const SETTINGS = {
  sign: byWord<TableSpec['sign']>([
    ['positive', 'positive plus +'],
    ['negative', 'negative minus -'],
    ['positive only', 'positiveonly'],
    ['negative only', 'negativeonly'],
  ]),
  dates: byWord<TableSpec['dateOrder']>([
    ['dmy', 'dmy dayfirst'],
    ['mdy', 'mdy monthfirst'],
    ['ymd', 'ymd yearfirst'],
  ]),
  decimal: byWord<TableSpec['decimalMark']>([
    ['.', '. point dot'],
    [',', ', comma'],
  ]),
  last: byWord<TableSpec['lastPeriod']>([
    ['keep', 'keep'],
    ['drop', 'drop'],
  ]),
};
const SPEC_KEYS = { sign: 'sign', dates: 'dateOrder', decimal: 'decimalMark', last: 'lastPeriod' } as const;

export const CHOICE_NAMES = [...ROLES, 'keep', 'drop', 'sign', 'dates', 'decimal', 'last', 'factor'] as const;
export type HistoryChoiceName = (typeof CHOICE_NAMES)[number];
export type HistoryChoice = readonly [name: HistoryChoiceName, value: string | number];

/** Choices by name. `keep` and `drop` take "Status=Cancelled", and `factor` a heading or "Box=24"; each may be a list. */
export type HistoryChoices = { readonly [Name in HistoryChoiceName]?: string | number | readonly string[] };

/** The value of "item" or "location" that says that there is no such column. */
export const NO_COLUMN = 'none';

/** A column is named by its heading, or by its number from 1. */
function columnNamed(value: string | number): Pick<ColumnSpec, 'heading' | 'column'> {
  return typeof value === 'number' ? { column: value - 1 } : { heading: value.trim() };
}

function withChoice(spec: TableSpec, name: HistoryChoiceName, value: string | number): TableSpec {
  const text = String(value);
  const adding = (column: ColumnSpec): TableSpec => ({ ...spec, columns: [...(spec.columns ?? []), column] });
  const [, left, right = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === 'keep' || name === 'drop') {
    if (!left) throw invalid('choice-needs-column', name, value);
    return adding({ ...columnNamed(left), role: 'unknown', [name]: right.split('|').map((each) => each.trim()) });
  }
  if (name === 'factor' && left) {
    const factor = readNumber(/^\d+\.\d+$/.test(right) ? Number(right) : right, 'The factor');
    if (!(factor > 0)) throw invalid('bad-factor', factor);
    return { ...spec, factors: { ...spec.factors, [left.trim()]: factor } };
  }
  if (!(name in SETTINGS)) {
    const others = spec.columns?.filter(({ role }) => role !== name) ?? [];
    return { ...spec, columns: [...others, { ...columnNamed(value), role: name as Role }] };
  }
  const settings = SETTINGS[name as keyof typeof SETTINGS];
  const setting = settings.get(text.toLowerCase().replace(/(\w)[\s_-]+(?=\w)/g, '$1'));
  if (!setting)
    throw invalid('not-a-choice', `The choice "${name}"`, value, [
      ...new Set<string | undefined>(settings.values()),
    ] as string[]);
  return { ...spec, [SPEC_KEYS[name as keyof typeof SETTINGS]]: setting };
}

/** Reads names and values that alternate, as a formula passes them, on top of a spec. */
export function readChoices(cells: readonly Cell[], spec: TableSpec = {}): TableSpec {
  for (let at = 0; at < cells.length; at += 2) {
    const [given = 0, value = 0] = [cells[at], cells[at + 1]];
    if (given === 0 && value === 0) continue;
    const key = nameIn(given)
      .toLowerCase()
      .replace(/[\s_-]*(?:column|mark|period)$/, '')
      .replace(/^date[\s_-]*order$/, 'dates');
    const name = CHOICE_NAMES.find((each) => each === key);
    if (!name) throw invalid('not-a-choice', "A choice's name", given, CHOICE_NAMES);
    if (value === 0 || typeof value === 'object') throw invalid('choice-lacks-value', name);
    spec = withChoice(spec, name, value);
  }
  return spec;
}

export function choiceCells(choices: HistoryChoices = {}): Cell[] {
  return Object.entries(choices).flatMap(([name, values]) => [values ?? []].flat().flatMap((value) => [name, value]));
}

/** The column that a spec gives a role. Several for one role, such as a year and a month, are left to be found again. */
export function chosenFor(spec: TableSpec, role: Role): ColumnSpec | undefined {
  const [only, ...more] = spec.columns?.filter((column) => column.role === role) ?? [];
  return more.length > 0 ? undefined : only;
}

export const saysNone = (chosen: ColumnSpec | undefined): boolean => chosen?.heading?.toLowerCase() === NO_COLUMN;
