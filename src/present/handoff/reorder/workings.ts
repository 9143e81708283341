// The search for a bought item. For each offer: a ladder of orders, golden sections around its best rung, then packs.
import { BREAKS } from '../../../model/choices/prices';
import { absolute } from '../../sheets/address';
import { offset, Sheet } from '../../sheets/sheet';
import { type Step, step } from '../formulas/notation';
import type { SearchedOptions } from '../formulas/options';
import { ORDER_LIMITS } from '../formulas/settings';
import { type StepRow, StepTable, writeShared } from '../formulas/step-table';
import { itemSteps, tierSteps } from './costing';
import { writeQuadrature } from './gamma';
import { offerGroups } from './offers';
import { firstFactor, TRIAL_OUTCOME, TRIAL_ROUNDS } from './trial';

const NAME = 'Workings';
const OFFERS = 'B6';
const RUNGS = 7;
const SECTIONS = 32;
/** The first trial, the ladder, the sections, and the whole packs on each side. */
const TRIALS = 1 + RUNGS + SECTIONS + 2;
const GOLDEN = '0.381966';

/** The orders of the chart, as shares of the best one. */
export const CHARTED_ORDERS = [0.4, 0.55, 0.7, 0.85, 1, 1.25, 1.5, 2, 2.5];

type Formulas = Readonly<Record<string, string | undefined>>;
type Trial = readonly [stage: string, formulas: Formulas];

const [Q, BEST] = ['{order_quantity}', '{^best}'];
// The margin keeps rounding from deciding a tie, which each spreadsheet would decide its own way.
const [BEATS, IS_ABOVE] = ['{cost}<{^best_cost}*(1-1E-12)', `${Q}>${BEST}`];

const BRACKET: readonly Step[] = [
  step('best_cost', 'Least cost so far', `IF(${BEATS},{cost},{^best_cost})`),
  step('best', 'Its order', `IF(${BEATS},${Q},${BEST})`, '#,##0.000'),
  step(
    'low',
    'The optimum is above',
    `IF(${BEATS},IF(${IS_ABOVE},${BEST},{^low}),IF(${Q}<${BEST},${Q},{^low}))`,
    '#,##0.000',
  ),
  step('high', 'And below', `IF(${BEATS},IF(${Q}<${BEST},${BEST},{^high}),IF(${IS_ABOVE},${Q},{^high}))`, '#,##0.000'),
  step('least_cost', 'Least it could settle at', '{cost}-10*{doubt}'),
];
const NO_BRACKET: Formulas = { best_cost: undefined, best: undefined, low: undefined, high: undefined };

function trials(): Trial[] {
  const ratio = (rungs: number): string => `({highest}/{lowest})^(${rungs}/${RUNGS - 1})`;
  const around = { low: `MAX({lowest},{best}/${ratio(1)})`, high: `MIN({highest},{best}*${ratio(1)})` };
  const section = `${BEST}*(IF({^high}/${BEST}>${BEST}/{^low}*(1+1E-9),{^high},{^low})/${BEST})^${GOLDEN}`;
  const packs = (more: string): string =>
    `IF([order_multiple]>0,MEDIAN({least},{most},[order_multiple]*(INT({found}/[order_multiple])${more})),{found})`;
  const rung = (index: number): string => (index === RUNGS - 1 ? '{highest}' : `{lowest}*${ratio(index)}`);
  return [
    ['First', { order_quantity: '{start}', k1: firstFactor(), best_cost: '{cost}+10*{doubt}', best: Q, ...around }],
    ...Array.from({ length: RUNGS }, (_, index): Trial => ['Ladder', { order_quantity: rung(index), ...around }]),
    ...Array<Trial>(SECTIONS).fill(['Section', { order_quantity: section }]),
    ['Packs below', { order_quantity: packs(''), ...NO_BRACKET }],
    ['Packs above', { order_quantity: packs('+1'), ...NO_BRACKET }],
  ];
}

export class ReorderWorkings {
  readonly sheet: Sheet;
  private readonly offers: StepTable;
  private readonly trials: StepTable;
  /** The offers that are searched. One more row repeats the cheapest, for the chart. */
  private readonly count: number;

  constructor({ numbers, has }: SearchedOptions) {
    const offers = numbers.flatMap((option) => [undefined, ...BREAKS].map((tier, index) => ({ option, tier, index })));
    this.count = offers.length;
    const trialsAt = offset(OFFERS, this.count + 4, 0);
    const trial = [
      step('stage', 'Stage', '', ''),
      step('offer', 'Offer', '', ''),
      step('order_quantity', 'Order quantity', '', '#,##0.000'),
    ];
    this.offers = new StepTable(NAME, OFFERS, offerGroups(has));
    this.trials = new StepTable(NAME, trialsAt, [
      { title: 'Trial', steps: [...trial, ...TRIAL_OUTCOME] },
      { title: 'Search', steps: BRACKET },
      { title: 'Price', steps: tierSteps(Q) },
      ...TRIAL_ROUNDS,
    ]);
    const subtitle =
      'A row for each price and way to deliver, and below them the orders that are tried for each. Only the first part prints.';
    const sheet = (this.sheet = new Sheet(NAME, 'Workings', subtitle, Array<number>(this.trials.width).fill(13)));
    sheet.put(
      'B3',
      'The trials of a price that is not on offer stay empty. Shared figures are at the bottom.',
      'subtitle',
    );

    const names = offers.map(({ index }) => (index === 0 ? 'List price' : `Break ${index}`));
    this.offers.write(sheet, [
      ...offers.map(({ option, tier }, row) => this.offerRow(row, names[row]!, option, tier?.quantity)),
      this.cheapestRow(),
    ]);
    const rows = [
      ...names.flatMap((name, offer) => trials().map((each) => this.trialRow(offer, name, each))),
      ...CHARTED_ORDERS.map((share) => this.chartRow(share)),
    ];
    this.trials.write(sheet, rows);
    const shared = [...itemSteps(), ...ORDER_LIMITS];
    writeShared(sheet, offset(trialsAt, rows.length + 2, 0), shared);
    writeQuadrature(sheet, offset(trialsAt, rows.length + shared.length + 4, 0));
    sheet.print = { areas: [this.offers.printArea(this.count + 1, 2)] };
    const costs = this.offers.range('offer_cost', 0, this.count);
    sheet.highlights.push({
      range: costs.replace(/\$/g, ''),
      when: `${this.offers.cell('offer_cost', 0)}=MIN(${costs})`,
      style: 'good',
    });
  }

  /** A figure of the cheapest offer. */
  cheapest(key: string): string {
    return this.offers.reference(key, this.count);
  }

  everyOffer(key: string): string {
    return this.offers.reference(key, 0, this.count);
  }

  charted(key: string, point: number): string {
    return this.trials.reference(key, this.count * TRIALS + point);
  }

  private offerRow(row: number, name: string, option: number, quantity: string | undefined): StepRow {
    const first = row * TRIALS;
    const [below, above] = [first + TRIALS - 2, first + TRIALS - 1];
    const cell = (key: string, trial: number): string => this.trials.cell(key, trial);
    const packed = (key: string): string =>
      `IF({on},IF(${cell('cost', below)}<${cell('cost', above)}*(1-1E-12),${cell(key, below)},${cell(key, above)}),"")`;
    // A trial whose rounds had not settled may have led the search astray.
    const astray = `MAX(0,${cell('best_cost', below - 1)}-MIN(${this.trials.range('least_cost', first, TRIALS - 2)}))`;
    const formulas: Formulas = {
      from: quantity ? `[${quantity}]+0` : '0',
      offer_cost: packed('cost'),
      offer_order: packed('order_quantity'),
      offer_factor: packed('k'),
      offer_least: `IF({on},MIN(${this.trials.range('least_cost', below, 2)})-${astray},"")`,
    };
    const values: Record<string, string | number> = { name, delivery_option: option };
    const outside: Formulas = {
      offered: quantity ? `${this.offers.cell('from', row)}>0` : 'TRUE',
      first_cost: cell('cost', first),
      first_doubt: cell('doubt', first),
    };
    return {
      content: ({ key, formula }) => (key in values ? { value: values[key]! } : (formulas[key] ?? formula)),
      outside: (key) => outside[key],
    };
  }

  private cheapestRow(): StepRow {
    const column = (key: string): string => this.offers.range(key, 0, this.count);
    const place = `MATCH(MIN(${column('offer_cost')}),${column('offer_cost')},0)`;
    return {
      content: ({ key }) => {
        if (key === 'name') return { value: 'Cheapest' };
        return key === 'on' ? `COUNT(${column('offer_cost')})>0` : `IF({on},INDEX(${column(key)},${place}),"")`;
      },
    };
  }

  /** Every formula of a trial is "" while its offer is closed. */
  private trialRow(offer: number, name: string, [stage, formulas]: Trial, ownPrice: boolean = false): StepRow {
    const isOffers = (key: string): boolean => this.offers.has(key) && !(ownPrice && this.trials.has(key));
    return {
      content: ({ key, formula }) => {
        if (key === 'stage' || key === 'offer') return { value: key === 'stage' ? stage : name };
        const text = key in formulas ? formulas[key] : formula;
        return text === undefined || isOffers(key) ? undefined : `IF({on},${text},"")`;
      },
      outside: (key) => {
        if (key === 'found') return this.trials.cell('best', (offer + 1) * TRIALS - 3);
        return isOffers(key) ? absolute(this.offers.cell(key, offer)) : undefined;
      },
    };
  }

  private chartRow(share: number): StepRow {
    const formulas = { order_quantity: `${share}*{offer_order}`, k1: firstFactor('{offer_factor}'), ...NO_BRACKET };
    return this.trialRow(this.count, 'Cheapest', ['Chart', formulas], true);
  }
}
