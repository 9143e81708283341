// A small table for the buyer to fill in, with a row for each supplier that the items name.
import { type AnyInputName, INPUT } from '../../model/inputs';
import type { Reference } from '../sheets/address';
import { validateAsInput } from '../sheets/input-block';
import { offset, Sheet } from '../sheets/sheet';
import type { Review } from './review';
import { headingFor } from './review/roles';

const TABLE = 'B4';
const TERMS: readonly AnyInputName[] = ['fixed_delay', 'supplier_order_cost', 'min_order_value'];
/** Freight is reckoned by weight. */
const FREIGHT: readonly AnyInputName[] = ['freight_mode', 'freight_distance', 'vehicle_capacity', 'vehicle_cost'];

export function supplierSheet(name: string, { table, supply }: Review): { sheet: Sheet; table: Reference } {
  const has = (input: AnyInputName): boolean => table!.columns.some(({ role }) => role === input);
  const inputs = [...TERMS, ...(has('unit_weight') ? FREIGHT : [])].filter(
    (input) => input === 'fixed_delay' || !has(input),
  );
  const { names } = supply!;
  const sheet = new Sheet(
    name,
    'Suppliers',
    "Fill in what you know, and leave the rest blank. An item's own figure comes first.",
    [26, ...inputs.map((input) => (INPUT[input].choices ? 24 : 17))],
  );
  sheet.put(
    'B3',
    'The order cost is what one order costs you, whatever is on it. The minimum is the least that the supplier accepts.',
    'note',
  );
  const range = sheet.write(TABLE, [
    ['Supplier', ...inputs.map((role) => headingFor({ role }))],
    ...names.map((each) => [each]),
  ]);
  sheet.table(TABLE, names.length, [undefined, ...inputs.map(() => 'General')]);
  sheet.rowHeights[4] = 34;
  inputs.forEach((input, column) => {
    const cells = offset(TABLE, 1, column + 1, names.length);
    sheet.style(cells, 'input');
    if (INPUT[input].choices) validateAsInput(sheet, cells, INPUT[input], 'R');
    else
      sheet.validations.push({
        range: cells,
        rule: { kind: 'atLeast', min: 0 },
        message: 'Type a number of 0 or more.',
      });
  });
  return { sheet, table: { sheet: name, range } };
}
