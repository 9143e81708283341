// The sums behind the Summary, its checks, and the series of its charts.
import { OUTPUT } from '../../../model/outputs';
import { qualified } from '../../sheets/address';
import { ONE_PAGE, type Series } from '../../sheets/description';
import { inCurrency, moneyPrefixFormula } from '../../sheets/money';
import { MONEY, PERCENT, WHOLE, withUnit } from '../../sheets/number-formats';
import { amountFormula } from '../../sheets/recommendation';
import { formula, offset, Sheet } from '../../sheets/sheet';
import { definedName, LOGICAL, type Step, step } from '../formulas/notation';
import { checkName, checksOf, countedFormula } from './checks';
import { type Layout, TOP } from './columns';
import type { List } from './list';
import type { RowsSheet } from './rows-sheet';

export interface Totals {
  readonly sheet: Sheet;
  /** For each of the rows that matter most, the cells of its place in the list and of its name. */
  readonly top: readonly { readonly place: string; readonly name: string }[];
  readonly topSeries: Series;
  readonly costSeries: Series;
}

const CHARTED_TERMS = 7;
const CHARTED_LETTERS = 36;

/** The figures that are summed down the list, and set beside today's. */
export function summedFigures({ shows }: Layout): ('total_cost' | 'stock_value' | 'average_stock' | 'emissions')[] {
  return ['total_cost', shows.value ? 'stock_value' : 'average_stock', ...(shows.tonnes ? ['emissions' as const] : [])];
}

function figuresOf({ kind, currency }: List, layout: Layout, { column }: RowsSheet): Step[] {
  const { shows } = layout;
  const sum = (key: string): string => `SUM(${column(key)})`;
  const product = (...keys: string[]): string => `SUMPRODUCT(${keys.map(column).join(',')})`;
  const mean = (key: string, ...weights: string[]): string => `${product(key, ...weights)}/${product(...weights)}`;
  const summed = summedFigures(layout).map((name) => ({ name, label: withUnit(OUTPUT[name], currency) }));
  const figures = [
    ...summed.map(({ name, label }) => step(name, label, sum(name))),
    step('fill_rate', 'Fill rate promised', mean('fill_rate', 'planning_demand'), PERCENT),
    step('overtyped', 'Rows overtyped', sum('overtyped'), WHOLE),
    step(
      'overtyping_cost',
      inCurrency('What overtyping adds ($/year)', currency),
      `${definedName('total_cost')}-${sum('planned_total_cost')}`,
    ),
  ];
  if (shows.delivered)
    figures.push(
      step('delivered', 'Fill rate delivered', `IF(${sum('sold')}>0,${mean('delivered', 'sold')},1)`, PERCENT),
    );
  if (kind.kind === 'portfolio')
    figures.push(
      step('limit', 'The shared limit', String(kind.limit)),
      step('limit_used', 'Of which used', sum(kind.measure)),
    );
  if (!shows.today) return figures;
  figures.push(
    step('saving', inCurrency('Saving against today ($/year)', currency), sum('saving')),
    ...summed.flatMap(({ name, label }) => [
      step(`today_${name}`, `${label}: today`, sum(`today_${name}`)),
      step(`compared_${name}`, `${label}: the same rows in this plan`, product(name, 'compared')),
    ]),
    step(
      'today_fill_rate',
      'Fill rate promised: today',
      mean('today_fill_rate', 'planning_demand', 'compared'),
      PERCENT,
    ),
    step(
      'compared_fill_rate',
      'Fill rate promised: the same rows in this plan',
      mean('fill_rate', 'planning_demand', 'compared'),
      PERCENT,
    ),
  );
  if (!shows.delivered) return figures;
  const replayed = (key: string): string => `IFERROR(${mean(key, 'sold', 'compared')},"not tested")`;
  return [
    ...figures,
    step('today_delivered', 'Fill rate delivered: today', replayed('delivered_today'), PERCENT),
    step('compared_delivered', 'Fill rate delivered: the same rows in this plan', replayed('delivered'), PERCENT),
  ];
}

/** The largest terms at export, and the rest as one. The price of the goods would dwarf them all. */
function costLines({ planned }: List, { terms, has }: Layout, { column }: RowsSheet): [string, string][] {
  const isFree = !has('shortage_cost') && !has('lost_sale_cost');
  const sized = terms
    .filter((name) => name !== 'annual_purchases' && !(isFree && name === 'annual_shortage'))
    .map((name) => ({ name, size: Math.abs(planned.reduce((sum, { plan }) => sum + (plan[name] ?? 0), 0)) }))
    .sort((a, b) => b.size - a.size);
  const sum = (some: typeof sized): string => some.map(({ name }) => `SUM(${column(name)})`).join('+');
  const shown = sized.length > CHARTED_TERMS + 1 ? CHARTED_TERMS : sized.length;
  const labelOf = (label: string): string => label.replace(/^Annual (.)/, (_, first: string) => first.toUpperCase());
  const lines = sized.slice(0, shown).map((term): [string, string] => [labelOf(OUTPUT[term.name].label), sum([term])]);
  return shown < sized.length ? [...lines, ['All other', sum(sized.slice(shown))]] : lines;
}

export function totalsSheet(list: List, layout: Layout, rows: RowsSheet, live: boolean): Totals {
  const sheet = new Sheet('Totals', 'Totals and checks', 'What the Summary and its charts draw on.', [54, 18, 14, 26]);
  let next = 4;
  /** Returns the cell of the first line's label. */
  const table = (heading: string, lines: readonly (Omit<Step, 'key'> & { name?: string })[]): string => {
    const at = `B${next}`;
    const contentOf = (text: string): number | ReturnType<typeof formula> =>
      Number.isFinite(+text) ? +text : formula(text);
    sheet.write(at, [[heading, 'Value'], ...lines.map((line) => [line.label, contentOf(line.formula)])]);
    sheet.table(at, lines.length, [undefined, MONEY]);
    lines.forEach(({ name, format }, index) => {
      sheet.format(offset(at, index + 1, 1), format);
      if (name) sheet.names.push({ name, range: offset(at, index + 1, 1) });
    });
    next += lines.length + 2;
    return offset(at, 1, 0);
  };
  const reference = (range: string): string => qualified({ sheet: sheet.name, range });

  table(
    'Figure',
    figuresOf(list, layout, rows).map((figure) => ({ ...figure, name: definedName(figure.key) })),
  );
  const checks = checksOf(list, layout, rows);
  const none = (some: typeof checks): string => `${some.map(({ key }) => checkName(key)).join('+')}=0`;
  table('Check', [
    ...checks.map(({ key, label, faults }) => ({ name: checkName(key), label, formula: faults, format: WHOLE })),
    {
      name: definedName('sound'),
      label: 'The totals are sound',
      formula: none(checks.filter(({ isGrave }) => isGrave)),
      format: LOGICAL,
    },
    { name: definedName('checks_pass'), label: 'All checks pass', formula: none(checks), format: LOGICAL },
  ]);
  const costs = costLines(list, layout, rows);
  const firstCost = table(
    'Cost',
    costs.map(([label, sum]) => ({ label, formula: sum, format: MONEY })),
  );

  const count = Math.min(TOP, list.planned.length);
  const header = `B${next}`;
  const cell = (rank: number, right: number): string => offset(header, rank + 1, right);
  const ranked = Array.from({ length: count }, (_, rank) => {
    const of = (key: string): string => `INDEX(${rows.column(key)},${cell(rank, 2)})`;
    const described = list.headings.description ? `&" "&${of('description')}` : '';
    return [
      `${of('name')}${described}&""`,
      `SUM(${of(layout.rankedBy)})`,
      `MATCH(LARGE(${rows.column('rank')},${rank + 1}),${rows.column('rank')},0)`,
      `LEFT(${cell(rank, 0)},${CHARTED_LETTERS})`,
    ].map(formula);
  });
  sheet.write(header, [['Matters most', 'Value', 'Place', 'In the chart'], ...ranked]);
  sheet.table(header, count, [undefined, MONEY, WHOLE, undefined]);

  const overtyped = definedName('overtyped');
  const added = definedName('overtyping_cost');
  const status = [
    `IF(${definedName('checks_pass')},"All checks pass. ","")`,
    ...checks.map(({ key, words }) => `IF(${checkName(key)}>0,${words},"")`),
    `IF(${none(checks.filter(({ isOfList }) => !isOfList))},"","See the Flag column on the ${rows.sheet.name} sheet. ")`,
    live
      ? `IF(${overtyped}=0,"Overtype an order quantity or a reorder point on the ${rows.sheet.name} sheet, and the figures follow.",${countedFormula(overtyped, 'row', '(is|are) overtyped')}&IFERROR("for "&${moneyPrefixFormula(list)}&${amountFormula(`ABS(${added})`)}&IF(${added}<0," less"," more")&" a year than recommended.","in all."))`
      : '"This copy holds values only, and does not recalculate."',
  ];
  const statusAt = `B${next + count + 2}`;
  sheet.paragraph(offset(statusAt, 0, 0, 1, 4), formula(status.join('&')), 60, 'note');
  sheet.names.push({ name: definedName('status'), range: statusAt });
  sheet.print = ONE_PAGE;

  const down = (first: string, length: number): string => reference(offset(first, 0, 0, length));
  return {
    sheet,
    top: ranked.map((_, rank) => ({ name: reference(cell(rank, 0)), place: reference(cell(rank, 2)) })),
    topSeries: {
      name: layout.rankedBy === 'saving' ? 'Saving' : 'Cost',
      x: down(cell(0, 3), count),
      y: down(cell(0, 1), count),
    },
    costSeries: { name: 'Cost', x: down(firstCost, costs.length), y: down(offset(firstCost, 0, 1), costs.length) },
  };
}
