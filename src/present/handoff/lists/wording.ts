// The sentences of a list's Summary.
import { shareOfNetwork } from '../../../planning/today';
import { moneyPrefix } from '../../sheets/money';
import { amount, amountFormula, describeModel } from '../../sheets/recommendation';
import { quoted } from '../../sheets/sheet';
import { someOf } from '../../wording/parts';
import { definedName } from '../formulas/notation';
import { checkName, nounOf } from './checks';
import type { Layout } from './columns';
import type { List, PlannedRow } from './list';

const NAMED_ASSUMPTIONS = 4;

export function countOf(count: number, list: List): string {
  return `${count.toLocaleString('en-US')} ${nounOf(list)}${count === 1 ? '' : 's'}`;
}

export function subtitleOf(list: List): string {
  const { kind, model, rows } = list;
  const how = { items: '', network: ' in a common cycle', portfolio: ' under one limit' }[kind.kind];
  return `${countOf(rows.length, list)}${how}.${model === 'R' ? '' : ` Model ${model}: ${describeModel(model)}.`}`;
}

/** The manufacturer's part, where the list is one network. */
function cycleOf({ planned }: List): string {
  const { plan, inputs } = planned[0]!;
  if (planned.some((row) => row.plan.batch_size !== plan.batch_size)) return '';
  const days = ((inputs.days_per_year || 365) * shareOfNetwork(plan) * plan.batch_size!) / plan.planning_demand;
  return `Make a batch of ${amount(plan.batch_size!)} units every ${amount(days)} days, at ${amount(plan.production_rate!)} units a year. `;
}

/** Today's policy can be cheap for the wrong reason, or known for only some of the rows. */
function caveatsOnToday(list: List): string {
  const compared = list.planned.filter(({ today }) => today);
  const missing = compared.filter(({ today }) => today!.misses.length > 0).length;
  const scope = compared.length < list.planned.length ? ` on the ${countOf(compared.length, list)} compared` : '';
  return scope + (missing > 0 ? ` (today misses a target or a limit for ${countOf(missing, list)})` : '');
}

function assumptionsOf({ assumed = [] }: List): string {
  const labels = assumed.map((label) => label.toLowerCase());
  return labels.length > 0 ? ` It rests on assumed values for ${someOf(labels, NAMED_ASSUMPTIONS)}.` : '';
}

export function headlineFormula(list: List, { shows }: Layout): string {
  const { kind, currency } = list;
  const money = (cell: string): string => `${quoted(moneyPrefix(currency))}&${amountFormula(cell)}`;
  const figure = (name: string): string => amountFormula(definedName(name));
  const percent = (name: string): string => `FIXED(100*${definedName(name)},1)&"%"`;
  const saving = definedName('saving');
  const parts = [
    `IF(${definedName('sound')},"","IN DOUBT: see the line below. ")`,
    ...(kind.kind === 'network' ? [quoted(cycleOf(list))] : []),
    `"This plan costs "&${money(definedName('total_cost'))}&" a year"`,
    shows.today
      ? `", "&${money(`ABS(${saving})`)}&IF(${saving}<0," more"," less")&${quoted(` than today${caveatsOnToday(list)}. `)}`
      : '". "',
    `"It ties up "&${shows.value ? `${money(definedName('stock_value'))}&" in stock"` : `${figure('average_stock')}&" units of stock"`}`,
    ...(shows.tonnes ? [`" and emits "&${figure('emissions')}&" tonnes a year"`] : []),
    `". It promises to serve "&${percent('fill_rate')}&" of demand from stock"`,
    shows.delivered ? `", and on past sales it would have served "&${percent('delivered')}&"."` : '"."',
  ];
  if (kind.kind === 'portfolio') {
    const limit = kind.measure === 'emissions' ? `${figure('limit')}&" tonnes"` : money(definedName('limit'));
    parts.push(
      `" It uses "&FIXED(100*${definedName('limit_used')}/${definedName('limit')},1)&"% of the limit of "&${limit}&"."`,
    );
  }
  const doubted =
    list.common.doubts.length > 0
      ? '" It is in doubt: see below."'
      : `IF(${checkName('doubted')}>0," Some of it is in doubt: see below.","")`;
  parts.push(quoted(assumptionsOf(list)), doubted);
  return `IFERROR(${parts.join('&')},"There is no answer until every row has a usable order quantity and reorder point.")`;
}

function limitNote({ kind, planned, currency }: List): string {
  if (kind.kind !== 'portfolio') return '';
  const price = planned[0]!.plan.shadow_price!;
  if (price === 0) return 'The limit costs nothing: the cheapest plans keep it anyway.';
  const sign = moneyPrefix(currency);
  const more = kind.measure === 'emissions' ? 'One more tonne' : `${sign}1 more`;
  return `${more} in the limit would save about ${sign}${amount(price)} a year.`;
}

function todayNotes(list: List, { shows }: Layout): string[] {
  if (!shows.today)
    return [
      'For the saving against today, give the table columns headed "Current order quantity" and "Current reorder point".',
    ];
  const held =
    list.kind.kind === 'network'
      ? "in this plan's cycle, to the nearest delivery"
      : "with this plan's production rate, shipments and terms for short customers";
  return [
    `Today's orders and reorder points are costed by the same model${list.model === 'R' ? '' : `, ${held}`}.`,
    list.planned.some(({ today }) => today?.misses.length) ? 'Missing a target can make today look cheaper.' : '',
  ];
}

/** How to read the figures. */
export function smallPrint(list: List, layout: Layout): string {
  const { planned, model, deliveryMethod } = list;
  const { shows, terms } = layout;
  const count = (holds: (row: PlannedRow) => unknown): number => planned.filter(holds).length;
  const [unpriced, tested] = [count(({ inputs }) => !inputs.unit_price), count(({ delivered }) => delivered)];
  return [
    limitNote(list),
    list.common.notes.length > 0 ? `For every ${nounOf(list)}: ${list.common.notes.join(' ')}` : '',
    shows.value && terms.includes('annual_purchases') ? 'The cost includes buying the goods.' : '',
    model === 'R' ? '' : "The cost is both parties'; the stock is the retailer's.",
    shows.value && unpriced > 0 ? `The stock leaves out ${countOf(unpriced, list)} with no price.` : '',
    'Service is the share of all units served from stock.',
    ...todayNotes(list, layout),
    shows.delivered ? `${deliveryMethod} It covers ${countOf(tested, list)}, and does not follow overtyping.` : '',
    deliveryMethod && !shows.delivered ? `The history has no sales to test these ${nounOf(list)}s on.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}
