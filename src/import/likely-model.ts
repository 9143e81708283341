import { cellOf, type Range } from './cell';
import { findHeaderRow } from './items/header';
import { labelIn, namingOf } from './labels/label';

/** Fewer may be coincidences, such as a column "W" or "R". */
const SYMBOLS_THAT_TELL = 3;

/** The cells of a table of items that can name inputs. */
export function headerOfItems(items: Range): Range {
  return [items[findHeaderRow(items)] ?? []];
}

/** The model where none is named: B1 if the ranges have any of the manufacturer's inputs, and else R. */
export function likelyModel(...ranges: readonly Range[]): 'B1' | 'R' {
  const symbols = new Set<string>();
  for (const line of ranges.flat())
    for (const cell of line) {
      const label = labelIn(cellOf(cell));
      const naming = label && namingOf(label, true);
      if (!naming || naming.input.usedBy.includes('R') || naming.input.onlyInOrders) continue;
      if (naming.by === 'name') return 'B1';
      symbols.add(naming.input.name);
    }
  return symbols.size >= SYMBOLS_THAT_TELL ? 'B1' : 'R';
}
