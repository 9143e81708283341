// One cell as a number with a unit, or as one of an input's words.
import { invalid } from '../../model/errors';
import { FREIGHT_MODES, type FreightMode } from '../../model/freight';
import { memoize } from '../memoize';
import { modeNamed } from '../vocabulary/freight';
import type { AnyInputDefinition } from '../../model/inputs';
import type { Cell } from '../cell';
import type { Subject } from '../figures';
import { keyOf } from '../labels/spelling';
import { type NumberReader, splitNumber } from '../numbers';
import type { Measured } from '../units/dimensions';
import { NO_UNIT, type Unit, unitOf } from '../units/unit';
import { PERIOD_ADJECTIVES } from '../vocabulary/units';
import { wordsOf } from '../vocabulary/words';

const rememberedMode = memoize((text) => modeNamed(text) ?? false);

export interface Amount {
  /** As it is typed, but that "20%" is 0.2. */
  readonly number: number;
  /** What the cell itself says. */
  readonly unit: Unit;
}

function saysSomething({
  text,
  period,
  scale,
  tonnes,
  percent,
  currency,
  count,
  fault,
  prose,
  otherKind,
}: Unit): boolean {
  if (prose || (otherKind && !percent && !fault)) return false;
  return Boolean(period ?? scale ?? tonnes ?? currency ?? count ?? fault) || Boolean(percent) || /\/|per /.test(text);
}

/** `subject` starts the message if the cell holds no amount. */
export function readAmount(cell: Cell, measured: Measured, subject: Subject, numbers: NumberReader): Amount {
  if (typeof cell !== 'string') return { number: numbers.read(cell, subject), unit: NO_UNIT };
  // Stock may be below 0, which ledgers write as (20) or 20-.
  const owed = measured.name === 'on_hand' && /^\((\d.*)\)$|^(\d.*)-$/.exec(cell);
  if (owed) return { number: -numbers.read(owed[1] ?? owed[2]!, subject), unit: NO_UNIT };
  const parts = splitNumber(cell);
  if (!parts && measured.name === 'review_period' && PERIOD_ADJECTIVES.has(wordsOf(cell).join()))
    return { number: 1, unit: unitOf(measured, cell) };
  const unit = unitOf(measured, parts?.unit ?? '');
  if (!parts || parts.number === cell || !saysSomething(unit)) return { number: numbers.read(cell, subject), unit };
  const number = numbers.read(parts.number, subject);
  return { number: unit.percent ? number / 100 : number, unit };
}

export function readMode(cell: Cell, subject: Subject): FreightMode {
  const mode = typeof cell === 'string' && rememberedMode(cell);
  if (mode) return mode;
  throw invalid('unknown-mode', subject, cell);
}

export function readChoice(cell: Cell, { choices = [] }: AnyInputDefinition, subject: Subject): string {
  if (choices === FREIGHT_MODES) return readMode(cell, subject);
  const choice = typeof cell === 'string' && choices.find((each) => keyOf(each) === keyOf(cell.slice(0, 60)));
  if (choice) return choice;
  throw invalid('not-a-choice', subject, cell, choices);
}
