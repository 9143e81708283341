// Whether a list and its sales are about the same items.
import { nameIn } from '../../../import/cell';
import type { Dataset } from '../../../import/dataset';
import { attempt, failed } from '../../../model/errors';
import type { Job } from '../../../model/job';
import { quote, someOf } from '../../wording/parts';

const NAMED = 3;

/** Undefined where they are. An item that sells, but is missing from the list, would never be ordered. */
export function* mismatchIn(dataset: Dataset): Job<string | undefined> {
  const { history, size } = dataset;
  if (!history?.named) return undefined;
  const unlisted = new Set(history.items);
  const unsold: string[] = [];
  for (let index = 0; index < size; index++) {
    const name = attempt(() => history.itemNamed(dataset.salesName(index)));
    if (failed(name)) unsold.push(nameIn(dataset.cell(index, dataset.nameColumn)));
    else unlisted.delete(name);
    if (index % 256 === 0) yield;
  }
  if (unsold.length === size)
    return 'None of these items is in the sales. Say which column has the codes that the sales use.';
  const sentences = [
    unsold.length > 0 && `Not in the sales: ${someOf(unsold.map(quote), NAMED)}.`,
    unlisted.size > 0 &&
      `In the sales, but not in this list, and so not planned: ${someOf([...unlisted].map(quote), NAMED)}.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
