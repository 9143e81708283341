// A program's inputs or defaults: a range of labels and values, or values by name.
import type { AnyModel } from '../../model/models';
import type { Range } from '../cell';
import { EMPTY_READING, type Reading, readInputs } from '../range/read-inputs';
import { isChoiceLabel, readColumnChoice } from '../table/choices';
import { readChanges } from '.';
import { replacing } from './changes';

export function readDefaults(source: object, use: AnyModel | 'orders'): Reading {
  if (Array.isArray(source)) return readInputs(source as Range, use);
  const given = Object.entries(source).filter(([, value]) => value !== undefined);
  const choices = given.filter(([name]) => isChoiceLabel(name)).map(([, text]) => readColumnChoice(String(text)));
  return { ...replacing(EMPTY_READING, readChanges(given.filter(([name]) => !isChoiceLabel(name)))), choices };
}
