// The columns that say what a row is: its location, its type or status, and its unit. Rows are summed by their values.
import { type Cell, nameIn } from '../../cell';
import type { Headed } from '../../figures';
import { datedCell } from '../../table/grid';
import { findColumn, requireColumn, type TableSpec } from '../../table/spec';
import { ITEM_WORDS, LOCATION_WORDS, PARTY_WORDS, QUANTITY_WORDS } from '../../vocabulary/headings';
import {
  DESTINATION_HEADING,
  ORIGIN_HEADING,
  kindOf,
  MEASURE_HEADING,
  MOVEMENT_HEADING,
  MOVEMENT_WORDS,
  SAYS_NO,
  STATUS_WORDS,
  TYPE_WORDS,
  UNIT_HEADING,
} from '../../vocabulary/kinds';
import { chosenFor, saysNone } from '../choices';
import type { HistoryColumn } from '../layouts/columns';
import { detached, type Group } from './ledger';
import { measureIn, measureNamed } from './quantities';

/** No column with more values than these holds kinds of rows. */
const MOST_KINDS = 30;
const FEW_VALUES = 12;

/**
 * A `movement` or a `measure` must be understood, and a `type` or a `status` is doubted if it is not. `other` is any column
 * of a few values, in which only plain words such as "Cancelled" count. `cancelled` says so by being filled in.
 */
export type TagUse = 'location' | 'unit' | 'movement' | 'measure' | 'type' | 'status' | 'cancelled' | 'other';

export interface Tag extends Headed {
  readonly use: TagUse;
  /** Whether the user has said which of its values count. */
  readonly settled?: boolean;
  /** Whether it is the column of quantities, whose own text names their units. */
  readonly inQuantity?: boolean;
}

function useOf({ words, item, holds, quantity }: HistoryColumn, values: readonly Cell[]): TagUse | undefined {
  const heading = words.join(' ');
  const has = (set: ReadonlySet<string>): boolean => words.some((word) => set.has(word));
  if (UNIT_HEADING.test(heading) && holds === 'text') return 'unit';
  if (
    words.some((word) => kindOf(word) === 'cancelled') &&
    !has(QUANTITY_WORDS) &&
    words.length <= 3 &&
    !words.includes('amount')
  )
    return /^(?:is )?(?:cancel|void|storn|annul|anula|deleted)/.test(heading) ? 'cancelled' : undefined;
  if (values.length > MOST_KINDS) return undefined;
  if (MEASURE_HEADING.test(heading) && holds === 'text') return 'measure';
  if (MOVEMENT_HEADING.test(heading) || (has(TYPE_WORDS) && has(MOVEMENT_WORDS))) return 'movement';
  if (item > 0 || quantity || [ITEM_WORDS, PARTY_WORDS, LOCATION_WORDS].some(has)) return undefined;
  if (has(STATUS_WORDS)) return 'status';
  if (has(TYPE_WORDS)) return 'type';
  return holds === 'text' && values.length <= FEW_VALUES ? 'other' : undefined;
}

/** Of several, the one that tells most rows apart. */
function locationAmong(
  columns: readonly HistoryColumn[],
  spread: (column: HistoryColumn) => number,
): HistoryColumn | undefined {
  const isPlace = ({ words, figure, quantity, holds }: HistoryColumn): boolean =>
    words.some((word) => LOCATION_WORDS.has(word)) &&
    !words.some((word) => TYPE_WORDS.has(word)) &&
    !figure &&
    !quantity &&
    holds !== 'nothing';
  return columns.filter(isPlace).sort((a, b) => spread(b) - spread(a))[0];
}

/** `columns` are those with no other use, and `valuesOf` gives a column's cells in some rows of sales. */
export function findTags(
  columns: readonly HistoryColumn[],
  valuesOf: (column: Headed) => Cell[],
  spec: TableSpec,
): Tag[] {
  const distinctIn = (column: Headed): Cell[] => [...new Set(valuesOf(column))];
  const isHeaded = ({ words }: HistoryColumn, pattern: RegExp): boolean => pattern.test(words.join(' '));
  // Of stock moves, those to customers are the sales.
  const destination = columns.find(
    (column) =>
      isHeaded(column, DESTINATION_HEADING) && distinctIn(column).some((cell) => kindOf(textIn(cell)) === 'sale'),
  );
  const useAmongMoves = (column: HistoryColumn): TagUse | undefined =>
    column === destination
      ? 'movement'
      : isHeaded(column, ORIGIN_HEADING)
        ? undefined
        : useOf(column, distinctIn(column));
  const chosen = chosenFor(spec, 'location');
  const location = saysNone(chosen)
    ? undefined
    : chosen
      ? requireColumn(columns, chosen, 'history')
      : locationAmong(
          columns.filter((column) => column !== destination),
          (column) => distinctIn(column).length,
        );
  const filters = spec.columns?.filter(({ keep, drop }) => keep ?? drop) ?? [];
  return columns.flatMap((column) => {
    const { cell, index } = column;
    const use =
      column === location ? 'location' : destination ? useAmongMoves(column) : useOf(column, distinctIn(column));
    return use ? { cell, index, use, settled: filters.some((filter) => findColumn([column], filter)) } : [];
  });
}

interface Node {
  readonly next: Map<unknown, Node>;
  group?: Group;
}

export class Tags {
  readonly groups: Group[] = [];
  private readonly root: Node = { next: new Map() };
  private readonly byValues = new Map<string, Group>();

  constructor(readonly tags: readonly Tag[]) {}

  /** The index of the tag with this use, both in `tags` and in each group's `values`, or −1. */
  placeOf(use: TagUse): number {
    return this.tags.findIndex((tag) => tag.use === use);
  }

  /** A row's unit of measure, or "" for pieces. */
  unitIn(cells: readonly unknown[]): string {
    const tag = this.tags[this.placeOf('unit')];
    return tag ? valueOf(tag, cells) : '';
  }

  /** Counts a row in the group of its values. One that is `converted` is in pieces, whatever its unit. */
  groupOf(cells: readonly unknown[], converted: boolean = false): Group {
    const inPieces = ({ use }: Tag): boolean => converted && use === 'unit';
    let node = this.root;
    for (const tag of this.tags) {
      // A date of cancelling, a quantity or a remark may differ in every row.
      const key = inPieces(tag)
        ? ''
        : tag.use === 'cancelled' || tag.use === 'other' || tag.inQuantity
          ? valueOf(tag, cells)
          : datedCell(cells[tag.index]);
      let next = node.next.get(key);
      if (!next) node.next.set(detached(key), (next = { next: new Map() }));
      node = next;
    }
    node.group ??= this.groupWith(this.tags.map((tag) => (inPieces(tag) ? '' : detached(valueOf(tag, cells)))));
    node.group.lines++;
    return node.group;
  }

  private groupWith(values: readonly string[]): Group {
    const key = values.join('\0').toLowerCase();
    if (!this.byValues.has(key)) {
      const group: Group = {
        values,
        lines: 0,
        signs: { positives: 0, negatives: 0, plus: 0, minus: 0 },
        weights: [1, -1],
      };
      this.byValues.set(key, group);
      this.groups.push(group);
    }
    return this.byValues.get(key)!;
  }
}

/** A cell as text, with TRUE and FALSE spelt out. */
export const textIn = (cell: Cell): string => (typeof cell === 'object' ? cell.description : nameIn(cell));

function valueOf({ use, index, inQuantity }: Tag, cells: readonly unknown[]): string {
  const cell = datedCell(cells[index]);
  const text = textIn(cell);
  if (use === 'unit') return inQuantity ? measureIn(cell) : (measureNamed(text) ?? text);
  if (use === 'cancelled') return text === '' || SAYS_NO.test(text) ? '' : 'yes';
  return use === 'other' && (text === '' || kindOf(text) === 'unknown') ? '' : text;
}
