// Applies the columns of a list that change an input, and doubts those that cannot be applied.
import type { AnyInputName } from '../../../model/inputs';
import { doubt, type Issue, note } from '../../../model/issues';
import { cellOf } from '../../cell';
import { type Column, type Unread, unread } from '../../columns';
import { cellText } from '../../values/answers';
import { PARTS } from '../../vocabulary/parts';
import { type Context, type Outcome, settledBy, type Step } from './part';
import { priceUnit } from './price-unit';
import { countedInPacks, purchaseUnit } from './purchase-unit';
import { choiceOf } from './remedies';
import { stillBought } from './status';
import { freeStock, leadTime, openOrders } from './sums';
import { doubtAbout, doubting, suspicions } from './unapplied';
import { demandVariation, leadTimeVariation } from './variation';

/** A column such as SAP's "Planned Deliv. Time" is read in its system's unit, which the table does not show. */
function assumedDays({ columns }: Context): Outcome {
  const column = columns.find(({ naming, unit }) => naming.assumesDays && !naming.chosen && unit.period?.calendar);
  if (!column || column.units.length > 0 || column.unitColumns) return {};
  const { name } = column.input;
  const issue = settledBy(doubt('days-assumed', column.label.text), column, [name, 'calendar days']);
  return {
    step: ({ cells, read, issues }) =>
      void (read.values[name] && !/\p{L}/u.test(cellText(cellOf(cells[column.index]))) && issues.push(issue)),
  };
}

/** In the order in which they act on an item. */
const RULES = [
  assumedDays,
  priceUnit,
  purchaseUnit,
  freeStock,
  openOrders,
  leadTime,
  demandVariation,
  leadTimeVariation,
  stillBought,
];

export interface Applied {
  readonly columns: readonly Column[];
  /** With the parts among them. */
  readonly unread: readonly Unread[];
  readonly steps: readonly Step[];
}

/** `others` are the columns that are not read, but for the item's name, and `supplied` the inputs that a history gives. */
export function applyParts(
  context: Context,
  others: readonly Unread[],
  nameColumn: number | undefined,
  supplied: readonly AnyInputName[],
): Applied {
  const outcomes = RULES.map((rule) => rule(context));
  const spare = new Map<number, Issue>(
    outcomes.flatMap((each) => each.spare ?? []).map(([{ index }, why]) => [index, why]),
  );
  const parts = context.parts.map((part): Unread => {
    const { role, label, index } = part;
    const why = spare.get(index);
    return why
      ? unread(part, 'aside', why)
      : { ...unread(part, 'aside', note('read-as-part', label.text, role), PARTS[role].of), part: role };
  });
  const suspects = suspicions(
    context,
    others.filter(({ index }) => index !== nameColumn),
    supplied,
  );
  const rest = others.map((column) => {
    const suspicion = suspects.find((each) => each.column === column);
    if (suspicion) return unread(column, 'doubted', doubtAbout(suspicion));
    const { why, issue } = column;
    return why === 'refused'
      ? { ...column, issue: settledBy(issue, column, choiceOf(issue.input!), 'ignored') }
      : column;
  });
  const inPacks = countedInPacks(context);
  return {
    // `purchaseUnit` converts these from packs, so the row reader must not refuse them as counted in another unit.
    columns: context.columns.map((column) =>
      inPacks.includes(column) ? { ...column, unit: { ...column.unit, count: undefined } } : column,
    ),
    unread: [...rest, ...parts],
    steps: [...outcomes.flatMap(({ step }) => step ?? []), ...(suspects.length > 0 ? [doubting(suspects)] : [])],
  };
}
