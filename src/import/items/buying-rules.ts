// What a minimum order value and a shelf life mean for an item of a list.
import { withOrderValue, withShelfLife } from '../../model/buying-rules';
import type { AnyInputName, DraftInputs } from '../../model/inputs';
import { doubt, type Issue } from '../../model/issues';
import { cellOf } from '../cell';
import type { Sources } from '../dataset';
import { namesSupplier } from '../vocabulary/headings';
import { columnFor, settledBy } from './parts/part';
import type { ItemTable } from './table';

export class BuyingRules {
  private minimumsDiffer: boolean | undefined;

  constructor(
    private readonly table: ItemTable,
    private readonly sources: Sources,
  ) {}

  /** The week's orders apply a shelf life by the forecast, and a minimum value to all of a supplier's items together. */
  apply(inputs: DraftInputs, own: readonly AnyInputName[], remarks: Issue[]): DraftInputs {
    const { table } = this;
    const { forOrders, groupOf, ofSuppliers } = this.sources;
    const column = own.includes('min_order_value') && columnFor(table, 'min_order_value');
    const hasSuppliers = table.itemRows.length > 1 && table.unread.some(({ label }) => namesSupplier(label.text));
    if (forOrders) {
      const isOwn = column && !hasSuppliers && !groupOf && !ofSuppliers && this.hasSeveralMinimums(column.index);
      return isOwn && inputs.unit_price ? { ...withOrderValue(inputs), min_order_value: 0 } : inputs;
    }
    const valued = withOrderValue(inputs);
    if (column && hasSuppliers && valued !== inputs && !column.naming.chosen)
      remarks.push(settledBy(doubt('order-value-shared', column.label.text), column, 'min_order_value', 'ignored'));
    // Without its demand, an item's largest order is left to the solver.
    return inputs.demand ? withShelfLife(valued) : valued;
  }

  /** A list that names no supplier has one, unless its minimum values say otherwise. */
  private hasSeveralMinimums(column: number): boolean {
    const { range, itemRows } = this.table;
    return (this.minimumsDiffer ??=
      new Set(itemRows.map((row) => cellOf(range[row]![column])).filter((cell) => cell !== 0)).size > 1);
  }
}
