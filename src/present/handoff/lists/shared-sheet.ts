import { ONE_PAGE } from '../../sheets/description';
import { inCurrency } from '../../sheets/money';
import { inputFormat } from '../../sheets/number-formats';
import { formula, offset, Sheet } from '../../sheets/sheet';
import { definedName, expand, sharedName } from '../formulas/notation';
import { writeQuadrature } from '../reorder/gamma';
import type { Layout } from './columns';
import type { List } from './list';

/** The inputs and workings that are the same in every row, each in a named cell. */
export function sharedSheet({ planned, currency, model }: List, { sharedInputs, sharedSteps, has }: Layout): Sheet {
  const subtitle = 'The same for every row. Costs follow a change here, but the policies are not planned again.';
  const sheet = new Sheet('Shared', 'Shared inputs', subtitle, [48, 16, 34]);
  const lines = [
    ...sharedInputs.map(({ name, label, unit }) => ({
      name: definedName(name),
      format: inputFormat(name),
      cells: [label, planned[0]!.inputs[name]!, inCurrency(unit, currency)],
    })),
    ...sharedSteps.map(({ key, label, format, formula: template }) => ({
      name: sharedName(key),
      format: format || 'General',
      cells: [
        label,
        formula(expand(template, sharedName, (input) => (has(input) ? definedName(input) : '0'))),
        'a working',
      ],
    })),
  ];
  sheet.write('B4', [['Figure', 'Value', 'Unit'], ...lines.map(({ cells }) => cells)]);
  sheet.table('B4', Math.max(1, lines.length), [undefined, 'General', undefined]);
  lines.forEach(({ name, format }, index) => {
    const range = offset('C5', index, 0);
    sheet.names.push({ name, range });
    sheet.format(range, format);
  });
  if (model === 'R' && has('demand_distribution')) writeQuadrature(sheet, offset('B5', lines.length + 2, 0));
  sheet.print = { ...ONE_PAGE, areas: [offset('B1', 0, 0, lines.length + 4, 4)] };
  return sheet;
}
