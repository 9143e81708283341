// The defined names by which the pane finds a planned list again, also after the workbook is reopened.
import type { DefinedName, Reference } from '../sheets/address';
import type { SheetDescription } from '../sheets/description';

const PREFIX = 'sscm_list_';

export interface ListPlace {
  /** The results with their header: a row's name, its mark, its figures and its doubts. In 1.1.0, notes follow. */
  readonly plan: Reference;
  /** Labels above figures. */
  readonly totals: Reference;
  readonly items: Reference;
  readonly defaults: Reference;
  readonly model: Reference;
  readonly currency: Reference;
  /** The items again, with today's order sizes and reorder points. */
  readonly today?: Reference;
  /** Only where the items take their demand from it. */
  readonly history?: Reference;
  /** Where the items are FIT's table: its history, any period that was chosen, and its doubts about each row. */
  readonly fitted?: Reference;
  readonly period?: Reference;
  readonly doubts?: Reference;
  /** The cell that says whether the source has grown. A sheet of 1.1.0 has none. */
  readonly outgrown?: Reference;
  /** What to order now, where the stock is known. */
  readonly ordering?: Reference;
  readonly measure?: Reference;
  readonly limit?: Reference;
}

const NEEDED = ['plan', 'totals', 'items', 'defaults', 'model', 'currency'] as const;

function parts(names: readonly DefinedName[]): { part: string; count: number; reference?: Reference }[] {
  return names.flatMap(({ name, reference }) => {
    const [, part, count] = new RegExp(`^${PREFIX}([a-z]+)_(\\d+)$`).exec(name.toLowerCase()) ?? [];
    return part ? { part, count: Number(count), reference } : [];
  });
}

export function namesFor(place: ListPlace, taken: readonly DefinedName[]): NonNullable<SheetDescription['names']> {
  const count = 1 + Math.max(0, ...parts(taken).map((each) => each.count));
  return (Object.entries(place) as [string, Reference | undefined][]).flatMap(([part, reference]) =>
    reference ? { name: `${PREFIX}${part}_${count}`, ...reference } : [],
  );
}

/** A list is left out once any range that it was given has been deleted. */
export function namedLists(names: readonly DefinedName[]): ListPlace[] {
  const all = parts(names);
  return [...new Set(all.map(({ count }) => count))].flatMap((count) => {
    const own = all.filter((each) => each.count === count);
    const place = Object.fromEntries(own.map(({ part, reference }) => [part, reference]));
    const isWhole = own.every(({ reference }) => reference) && NEEDED.every((part) => place[part]);
    return isWhole ? (place as unknown as ListPlace) : [];
  });
}
