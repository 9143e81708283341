// The figures that every row of a chain's workings shares.
import { MAX_SHIPMENTS } from '../../../model/inputs/ranges';
import { EVERY_INPUT, type Step, step } from '../formulas/notation';
import { ORDER_LIMITS, settingSteps, upperLimit } from '../formulas/settings';
import { SERVICE_FACTOR, shortageAt } from '../formulas/standard-demand';
import { CostTable } from '../formulas/table';

export const TABLE = new CostTable('chain');
export const COST = TABLE.pricedCost();
export const TONNES = TABLE.tonnes();

/** The best recycled share where each tonne costs `extra` on top of its price. */
export function shareAt(extra: string): string {
  return `MIN({most_share},({recycled_gain}+${extra}*{recycled_tonnes})/{collecting})`;
}

const ROWS: readonly (readonly [key: string, meaning: string, formula: string])[] = [
  ['discounts', 'Whether the chosen model discounts backorders', 'UPPER(LEFT(sscm_model,1))="B"'],
  ['case', 'Failure case', 'IF(RIGHT(sscm_model,1)="2",2,1)'],
  ['failure_linear', 'Failure rate: coefficient of P', 'IF({case}=1,[b1],[b2])+0'],
  ['failure_quadratic', 'Failure rate: coefficient of P²', 'IF({case}=1,0,[c2])+0'],
  ['tier_price', 'Price of a unit', '[unit_price]+0'],
  ['H', "The retailer's cost of a unit in stock", TABLE.formula('H')],
  ['inspecting', 'Years to inspect a unit', 'IF([inspection_rate]>0,1/[inspection_rate],0)'],
  ['per_batch', 'Ordering cost times Q: its coefficient of 1/n', COST.perBatch],
  ['per_shipment', 'The same: its coefficient of n', COST.perShipment],
  ['running', 'Cost of running the line, times P', COST.running],
  ['wear', 'Cost of wear and carbon: its coefficient of P', COST.wear],
  ['wear2', 'The same: its coefficient of P²', COST.wearSquared],
  ['holding', 'h0 before any shipment', COST.holding],
  ['holding_slow', 'h1 before any shipment', COST.holdingSlow],
  ['flat', 'What a shipment adds to h0', COST.batchHolding],
  ['slow', 'What a shipment adds to h1', COST.batchHoldingSlow],
  ['fast', 'What a shipment adds to h2', COST.batchHoldingFast],
  ['t_holding', 't0 before any shipment', TONNES.holding],
  ['t_holding_slow', 't1 before any shipment', TONNES.holdingSlow],
  ['t_flat', 'What a shipment adds to t0', TONNES.batchHolding],
  ['t_slow', 'What a shipment adds to t1', TONNES.batchHoldingSlow],
  ['t_rate', 'Tonnes that depend on speed: the coefficient of P', TONNES.wear],
  ['t_rate2', 'The same: the coefficient of P²', TONNES.wearSquared],
  ['penalty', 'Penalty on a tonne above the allowance', '[emission_penalty]+0'],
  ['ruled', 'Whether a cap or an allowance applies', '[max_emissions]+{penalty}*[emission_allowance]>0'],
  ['most_share', 'Largest recycled share', '[max_recycled_share]+0'],
  [
    'recycled_tonnes',
    'Tonnes that recycling everything would save',
    'IF({most_share}>0,[recycling_emission_saving]*{demand},0)',
  ],
  ['recycled_gain', 'Money that it would save', '[recycling_saving]*{demand}+[Ec]*{recycled_tonnes}'],
  ['collecting', 'How fast the cost of one more share rises', 'MAX(2*[recycling_cost],1E-30)'],
  ['capital', 'Yearly cost of cutting the lost share by a factor of e', '[ξ]*[N]'],
  ['uncertain', 'Whether demand in a lead time is uncertain', '[σ]+[lead_time_std_dev]>0'],
  ['normal', 'Whether it is normal, and not the worst case', 'AND({uncertain},[demand_distribution]="normal")'],
  [
    'floor',
    'Least safety factor, with that of the service level',
    `MAX([min_safety_factor]+0,IF(AND({uncertain},[min_service_level]>0),${SERVICE_FACTOR},0))`,
  ],
  [
    'short',
    'Share of demand that the fill rate lets go short, or 0',
    'IF(AND({uncertain},[min_fill_rate]>0),1-[min_fill_rate],0)',
  ],
  [
    'filled',
    'Q ÷ s from which the least safety factor keeps the fill rate',
    `IF({short}>0,${shortageAt('{floor}')}/{short},0)`,
  ],
  ['least_shipments', 'Fewest shipments allowed', 'MAX(1,[min_shipments],[fix_shipments])'],
  ['most_shipments', 'Most shipments allowed', upperLimit('shipments', String(MAX_SHIPMENTS))],
  ['least_rate', 'Slowest rate allowed', 'MAX({demand},[min_production_rate],[fix_production_rate])'],
  ['most_rate', 'Fastest rate allowed', upperLimit('production_rate')],
  [
    'cleanest_rate',
    'The allowed rate that emits least for each unit',
    'MEDIAN({least_rate},{most_rate},-{t_rate}/2/MAX({t_rate2},1E-100))',
  ],
  [
    'fast_rate',
    'That rate, or if it is faster the one that is cheapest to run',
    'MEDIAN({cleanest_rate},{most_rate},SQRT({running}/MAX([a2]*{demand},1E-100)))',
  ],
];

export const SHARED_STEPS: readonly Step[] = [
  ...settingSteps(EVERY_INPUT, '0'),
  ...ORDER_LIMITS,
  ...ROWS.map(([key, meaning, formula]) => step(key, meaning, formula)),
];
