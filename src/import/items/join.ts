// Joins a table of items to their sales.
import { doubt, type Issue } from '../../model/issues';
import { type Cell, cellOf, nameIn } from '../cell';
import type { Field } from '../columns';
import { type Lookup, SalesHistory } from '../history/history';
import { bareCode, caseless, groupedBy } from '../history/names';
import { itemKey, type ItemName } from '../history/records/ledger';
import { headingWords, LOCATION_WORDS } from '../vocabulary/headings';
import type { ItemTable } from './table';

const SAMPLE_ROWS = 200;

/** The column that names most of the history's items, which may know them by their codes or by their descriptions. */
export function columnNamingItems(table: ItemTable, history: SalesHistory): number | undefined {
  const { range, width, columns, unread, itemRows, nameColumn } = table;
  const figures = [...columns, ...Object.values(table.policy).flat(), ...unread.filter(({ label }) => label.output)];
  const others = Array.from({ length: width }, (_, index) => index).filter(
    (index) => !figures.some((column) => column.index === index),
  );
  const candidates = nameColumn === undefined ? others : [nameColumn, ...others];
  const rows = itemRows.slice(0, SAMPLE_ROWS);
  const counts = candidates.map(
    (index) =>
      new Set(rows.map((row) => cellOf(range[row]![index])).filter((cell) => cell !== 0 && history.has(cell))).size,
  );
  const most = Math.max(0, ...counts);
  return most > 0 ? candidates[counts.indexOf(most)] : undefined;
}

/** A column of the list that holds the history's locations, or that is headed as a location's. */
function locationColumn(
  table: ItemTable,
  nameColumn: number,
  history: SalesHistory | undefined,
): { index: number; joins: boolean } | undefined {
  const others = table.unread.filter(({ index }) => index !== nameColumn);
  const places = new Set(history?.locations().map(bareCode));
  const rows = table.itemRows.slice(0, SAMPLE_ROWS);
  const matches = ({ index }: Field): number =>
    rows.filter((row) => places.has(bareCode(nameIn(cellOf(table.range[row]![index]))))).length;
  const headed = others.filter(({ label }) => headingWords(label.text).some((word) => LOCATION_WORDS.has(word)));
  const [best] = (headed.length > 0 ? headed : others.filter(({ holds }) => holds === 'text')).sort(
    (a, b) => matches(b) - matches(a),
  );
  if (best && 2 * matches(best) > rows.length) return { index: best.index, joins: true };
  return headed[0] && { index: headed[0].index, joins: false };
}

export interface Join {
  /** Split by location or spelling, where the list tells these apart. */
  readonly history: SalesHistory | undefined;
  /** An item's name in that history, by its place in the list. */
  readonly nameOf: (index: number) => Cell;
  readonly doubtsOf: (index: number) => Issue[];
}

/** `repeatsMatter` is false where rows may well share a name, as retailers and scenarios do. */
export function joinOf(
  table: ItemTable,
  nameColumn: number | undefined,
  history: SalesHistory | undefined,
  repeatsMatter: boolean,
): Join {
  const cell = (index: number, column?: number): Cell => cellOf(table.range[table.itemRows[index]!]![column ?? -1]);
  const own = (index: number): Cell => cell(index, nameColumn);
  const namesItems = nameColumn !== undefined && (history?.named || nameColumn === table.itemColumn);
  if (!namesItems || !(history ?? repeatsMatter)) return { history, nameOf: own, doubtsOf: () => [] };

  const indexes = table.itemRows.map((_, index) => index).filter((index) => nameIn(own(index)) !== '');
  const keys = table.itemRows.map((_, index) => itemKey(nameIn(own(index))));
  const distinct = new Set(indexes.map((index) => keys[index]!));
  const repeats = distinct.size < indexes.length;
  const location = repeats || history?.location ? locationColumn(table, nameColumn, history) : undefined;
  const placeOf = (index: number): string => nameIn(cell(index, location?.index));
  const byLocation = repeats && location?.joins;
  const spellings = groupedBy(history?.named ? distinct : [], caseless);
  const isExact = (index: number): boolean => (spellings.get(caseless(keys[index]!))?.length ?? 0) > 1;

  // With demand of their own, rows for two places are two items. With one history, both would get all of it.
  const areApart = byLocation || !history;
  const identityOf = (index: number): string => `${keys[index]}\n${areApart ? caseless(placeOf(index)) : ''}`;
  const twinsOf = repeats && repeatsMatter ? groupedBy(indexes, identityOf) : undefined;

  const doubtsOf = (index: number): Issue[] => {
    if ((twinsOf?.get(identityOf(index))?.length ?? 0) > 1) {
      const column =
        location && !areApart
          ? { cell: cellOf(table.range[table.headerRow]![location.index]), index: location.index }
          : undefined;
      return [doubt('item-repeats', keys[index]!, column)];
    }
    const places = location?.joins && !byLocation && history!.has(own(index)) ? history!.locations(own(index)) : [];
    return places.length > 1 ? [doubt('other-locations', history!.location!, placeOf(index), places.length)] : [];
  };
  if (!history || !(byLocation || spellings.size < (history.named ? distinct.size : 0)))
    return { history, nameOf: own, doubtsOf };

  const nameOf = (index: number): Cell =>
    byLocation && keys[index] ? `${keys[index]} at ${placeOf(index)}` : own(index);
  const lookupOf = (index: number): Lookup => ({
    name: own(index),
    location: byLocation ? placeOf(index) : undefined,
    exact: isExact(index),
  });
  return {
    history: history.splitInto(new Map(indexes.map((index) => [nameOf(index) as ItemName, lookupOf(index)]))),
    nameOf,
    doubtsOf,
  };
}
