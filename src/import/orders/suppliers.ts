// A table with a row for each supplier, whose inputs are the defaults of that supplier's items.
import { EXPRESS_OPTIONS } from '../../model/choices/deliveries';
import { failed, InputError, invalid } from '../../model/errors';
import type { AnyInputName } from '../../model/inputs';
import { because, doubt, fault, note } from '../../model/issues';
import type { Job } from '../../model/job';
import { type Cell, cellOf, nameIn, type Range } from '../cell';
import { type Dataset, datasetJob, type GroupDefaults, type Sources } from '../dataset';
import type { ItemTable } from '../items/table';
import { Grid } from '../table/grid';
import { headerCandidates } from '../table/header';
import { namesSupplier } from '../vocabulary/headings';
import { orderKey } from './open-orders';

/** The inputs of which a supplier has one, whatever is ordered. */
export const SUPPLIER_FIGURES: readonly AnyInputName[] = [
  'supplier_order_cost',
  'min_order_value',
  'vehicle_cost',
  'vehicle_capacity',
  'vehicle_volume',
  'freight_mode',
  'freight_distance',
  'review_period',
  'emission_price',
  'days_per_year',
  ...EXPRESS_OPTIONS.flatMap(({ cost, mode, distance }) => [cost, mode, distance]),
];

function headedColumns({ range, headerRow }: Pick<ItemTable, 'range' | 'headerRow'>): number[] {
  return range[headerRow]!.flatMap((raw, column) => (namesSupplier(cellOf(raw)) ? column : []));
}

/** The columns that could name each item's supplier. A user's choice comes before the headings. */
export function supplierColumns(table: ItemTable): number[] {
  const aside = table.unread.filter(({ why }) => why === 'aside');
  const chosen = aside.filter(({ issue }) => issue.code === 'names-supplier').map(({ index }) => index);
  return chosen.length > 0
    ? chosen
    : headedColumns(table).filter((column) => !aside.some(({ index }) => index === column));
}

export class Suppliers {
  /** The place of each supplier in its table, by `orderKey` of its name. */
  private readonly places = new Map<string, number[]>();
  private readonly known = new Map<number, GroupDefaults>();

  /** The table is read as a list whose items are the suppliers. */
  constructor(readonly dataset: Dataset) {
    for (let index = 0; index < dataset.size; index++) {
      const key = orderKey(nameIn(dataset.cell(index, dataset.nameColumn)));
      this.places.set(key, [...(this.places.get(key) ?? []), index]);
    }
  }

  has(name: Cell): boolean {
    return this.places.has(orderKey(nameIn(name)));
  }

  /** Undefined for an item with no supplier. Throws where the supplier's row is at fault. */
  defaultsOf(name: string | undefined): GroupDefaults | undefined {
    const { dataset } = this;
    if (name === '') return undefined;
    const [index, twin] = name === undefined ? [0] : (this.places.get(orderKey(name)) ?? []);
    if (index === undefined) return { issues: [doubt('no-such-supplier', name!)] };
    if (twin !== undefined) throw invalid('supplier-twice', name!);
    if (this.known.has(index)) return this.known.get(index);
    const { name: own, inputs, issues } = dataset.item(index);
    // Here, unlike in a list of items, a mode or a distance can only be meant for freight.
    const faults = failed(inputs)
      ? inputs.issues
      : issues.flatMap(({ code, causes }) => (code === 'column-passed-over' ? causes! : []));
    if (failed(inputs) || faults.length > 0) throw new InputError([because(fault('of-supplier', own), faults)]);
    const unread = dataset.table.unread
      .filter(
        ({ index: column, label, part }) =>
          !part && dataset.cell(index, column) !== 0 && column !== dataset.nameColumn && !namesSupplier(label.text),
      )
      .map(({ label }) => label.text);
    const { values } = dataset.ownValues(index);
    const defaults = {
      inputs,
      own: dataset.given.map((input) => input.name).filter((input) => values[input]),
      issues: [
        ...issues.filter(({ severity, code }) => severity === 'warning' || code === 'measure-assumed'),
        ...(unread.length > 0 ? [note('supplier-columns-unread', unread)] : []),
      ],
    };
    this.known.set(index, defaults);
    return defaults;
  }
}

export function* readSuppliers(range: Range, sources: Sources): Job<Suppliers> {
  // A title above the table may say "Suppliers" too, but has fewer words beside it.
  const [headerRow] = headerCandidates(new Grid(range), (cells) =>
    cells.some(namesSupplier) ? cells.filter((cell) => typeof cell === 'string').length : 0,
  );
  if (headerRow === undefined) throw invalid('no-supplier-column', 'suppliers');
  const column = headedColumns({ range, headerRow })[0]!;
  const spec = { headerRow, columns: [{ column, role: 'item' as const }] };
  const dataset = yield* datasetJob(range, { ...sources, history: undefined, spec, ofSuppliers: true });
  if (dataset.table.faults.length > 0)
    throw new InputError([because(fault('in-file', 'The suppliers'), dataset.table.faults)]);
  return new Suppliers(dataset);
}
