// What a column can be corrected to, and the heading that tells a formula so.
import type { Field } from '../../../import/columns';
import type { Choice } from '../../../import/items/parts/part';
import { partsNamedBy } from '../../../import/labels/parts';
import type { ColumnSpec, Role } from '../../../import/table/spec';
import { PARTS } from '../../../import/vocabulary/parts';
import { ALL_INPUTS } from '../../../model/inputs';
import type { Figures, Issue } from '../../../model/issues';
import { labelOf } from '../../../model/text';
import type { Draft } from '../draft';
import { likelyUnit } from './units';

const OWN_WORDS: Partial<Record<Role, string>> = {
  ignored: 'Not used',
  item: 'Item',
  text: 'Name',
  order_quantity: 'Current order quantity',
  reorder_point: 'Current reorder point',
  fixed_delay: 'Lead time',
  retailer_holding_cost: 'Holding cost',
  // A "Price unit" may be a price.
  price_unit: 'Pricing unit',
};
/** Plainer than a heading may be, since no formula has to understand them. */
const MENU_WORDS: Partial<Record<Role, string>> = {
  text: 'Description',
  order_quantity: 'Order size now',
  reorder_point: 'Reorder point now',
  demand_cv: 'Demand variation',
  lead_time_cv: 'Lead time variation',
  on_hand: 'Stock on hand',
  emission_base: 'CO2e of one unit',
  delivery_emissions: 'CO2e of a delivery',
  order_multiple: 'Pack size',
};

/** What a column of figures is most often, where the table has no such column yet. */
const COMMON: readonly Role[] = [
  'demand',
  'on_hand',
  'unit_price',
  'fixed_delay',
  'on_order',
  'demand_std_dev',
  'ordering_cost',
  'min_order_quantity',
  'order_multiple',
  'retailer_holding_cost',
];
const MOST_LIKELY = 7;

export function roleLabel(role: Role): string {
  return OWN_WORDS[role] ?? labelOf(role);
}

export function menuLabel(role: Role): string {
  return MENU_WORDS[role] ?? roleLabel(role);
}

/** In the order of the alphabet. */
export function rolesFor({ model, goal }: Pick<Draft, 'model' | 'goal'>): Role[] {
  const inputs = ALL_INPUTS.filter(
    ({ usedBy, limitsOrder, onlyInOrders }) =>
      usedBy.includes(model) || (model === 'R' && (limitsOrder || (goal === 'orders' && onlyInOrders))),
  ).map(({ name }) => name);
  const bought = ['order_quantity', 'reorder_point', ...Object.keys(PARTS)] as Role[];
  const all = new Set<Role>([
    'ignored',
    'item',
    'text',
    'unit_price',
    'holding_rate',
    ...(goal === 'orders' ? (['supplier'] as const) : []),
    ...inputs,
    ...(model === 'R' ? bought : []),
  ]);
  return [...all].sort((a, b) => menuLabel(a).localeCompare(menuLabel(b), 'en'));
}

/** The corrections that settle an issue about a column. */
export function correctionsFor({ causes = [] }: Issue): ColumnSpec[] {
  return causes.flatMap((cause) => {
    if (cause.code !== 'settled-by') return correctionsFor(cause);
    const [heading, choices] = cause.figures as Figures<'settled-by'>;
    return choices.map((choice: Choice) =>
      typeof choice === 'string' ? { heading, role: choice } : { heading, role: choice[0], unit: choice[1] },
    );
  });
}

/** In the pane, a menu or a button takes the place of those words. */
export function withoutRemedy(issue: Issue): Issue {
  const causes = issue.causes?.filter(({ code }) => code !== 'settled-by').map(withoutRemedy);
  return { ...issue, causes: causes?.length ? causes : undefined };
}

/** The inputs that a heading has a word of, such as the "CO2e" that the reader translates to "carbon". */
function hintedBy({ label }: Field): Role[] {
  const { english, resembles, resemblesExported } = label;
  const carbon: Role[] = english.some((word) => /^(?:carbon|co2?e?|emission)/.test(word))
    ? ['emission_base', 'delivery_emissions']
    : [];
  const alike = [resembles, resemblesExported].flatMap((input) => input?.name ?? []);
  return [...alike, ...partsNamedBy(label).map(({ role }) => role), ...carbon];
}

interface Evidence {
  readonly role: Role;
  /** Absent where the column has no heading. */
  readonly field?: Field;
  readonly issues: readonly Issue[];
  /** The roles that the table, or the sales, fill already. */
  readonly taken: readonly Role[];
}

/** A few roles for the top of a column's menu: by the reader's remedies, by its heading, and by what the table lacks. */
export function likelyRoles({ role, field, issues, taken }: Evidence, allowed: readonly Role[]): Role[] {
  const usual: readonly Role[] =
    field?.holds === 'text'
      ? ['item', 'text', 'supplier', 'status', 'freight_mode']
      : COMMON.filter((each) => !taken.includes(each));
  const guesses = [
    ...issues.flatMap(correctionsFor).map((correction) => correction.role),
    ...issues.flatMap(({ input }) => input ?? []),
    ...(field ? hintedBy(field) : []),
    ...usual,
  ];
  return [...new Set<Role>([role, 'ignored', ...guesses.filter((each) => allowed.includes(each))])].slice(
    0,
    MOST_LIKELY,
  );
}

/** An input has one column, but a part or a text may have several. */
export function isSingle(role: Role): boolean {
  return role !== 'text' && role !== 'ignored' && !(role in PARTS);
}

export function headingFor({ role, unit = likelyUnit(role) }: ColumnSpec): string {
  return unit ? `${roleLabel(role)} (${unit})` : roleLabel(role);
}
