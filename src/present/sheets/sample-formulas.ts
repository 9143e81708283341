const HISTORY = '{"Month","Sales";"2025-01",96;"2025-02",112;"2025-03",87;"2025-04",104;"2025-05",121;"2025-06",93}';
const POLICY = '{"Order quantity","Reorder point","Lead time (days)";150,50,14}';
const STOCK = '{"On hand","Lead time (days)";90,14}, {"min_fill_rate",0.95}';
const BOUGHT_ITEM =
  '{"demand",1200;"demand_std_dev",60;"fixed_delay",0.04;"ordering_cost",50;"retailer_holding_cost",4;"min_safety_factor",1.65}';
const SUPPLIED = '{"Item","demand","ordering_cost";"A",1200,5;"B",90,20}';
const TRUCK = '{"Hb",4;"supplier_order_cost",80;"freight_mode","whole van";"freight_distance",400}';

/**
 * Arguments that make each function calculate at once. INPUTS and MODEL stand for the planner's own.
 * ITEM stands for their inputs only if those are a bought item's.
 */
const SAMPLE_ARGUMENTS: Readonly<Record<string, string>> = {
  SOLVE_B1: 'INPUTS',
  SOLVE_B2: 'INPUTS, "total_cost"',
  SOLVE_L1: 'INPUTS, "costs"',
  SOLVE_L2: 'INPUTS, "total_cost", "Ec", 100',
  SOLVE: 'INPUTS, MODEL',
  REORDER: 'ITEM',
  COST: 'INPUTS, "B1", 100, 1.5, 80, 600, 5',
  COMPARE: 'INPUTS',
  BY_SHIPMENTS: 'INPUTS, MODEL',
  ITERATE: 'INPUTS, MODEL, 5',
  DEFUZZ: '300, 400, 470',
  ALPHA_CUT: '{300,400,470}, 0.5',
  MEMBERSHIP: '{300,400,470}, 350',
  COST_RANGE: 'INPUTS, MODEL',
  SWEEP: 'INPUTS, MODEL, "emission_price", {20,50,100}',
  GRID: 'INPUTS, MODEL, "emission_price", {20,50,100}, "ordering_cost", {200,350,500}',
  SENSITIVITY: 'INPUTS, MODEL',
  TORNADO: 'INPUTS, MODEL',
  SEEK: 'INPUTS, MODEL, "shipments", 4, "emission_price", 0, 500',
  BREAKEVEN: 'INPUTS, 1, "shortage_cost", 0, 1000',
  FRONTIER: 'INPUTS, MODEL',
  SOLVE_TABLE: '{"emission_price";20;100}, MODEL, INPUTS',
  NETWORK: '{"Retailer","demand","ordering_cost";"North",400,350;"South",150,60}, MODEL, INPUTS',
  PORTFOLIO:
    '{"demand","unit_price";1200,16;500,40}, "R", "stock_value", 3000, {"ordering_cost",50;"holding_rate",0.25}',
  SAVINGS: '{"Item","demand","Current order quantity","Current reorder point";"A",1200,600,90;"B",500,50,60}, ITEM',
  APART: 'INPUTS, MODEL',
  SALES: HISTORY,
  FIT: HISTORY,
  FORECAST: `${HISTORY}, 3`,
  ORDERS: `${STOCK}, ${HISTORY}`,
  SCHEDULE: `${STOCK}, ${HISTORY}, 3`,
  REPLAY: `${HISTORY}, ${POLICY}`,
  STOCK_PATH: `${HISTORY}, ${POLICY}`,
  SUPPLIERS: `${SUPPLIED}, ${TRUCK}`,
  ABATEMENT: `${SUPPLIED}, ${TRUCK}`,
  FREIGHT: '"sea", 10000, 2',
  CHECK: 'INPUTS, MODEL',
  EXAMPLE: '"6.1"',
  PARAMETERS: '',
  VERSION: '',
};

/** By default SENSITIVITY would step a buyer's service target past 100%. */
const BOUGHT_ARGUMENTS: Readonly<Record<string, string>> = { SENSITIVITY: 'INPUTS, MODEL, {"demand","ordering_cost"}' };

/** The samples that need a manufacturer. */
const CHAIN_ONLY = /^(SOLVE_[BL]\d|COST|COMPARE|BY_SHIPMENTS|ITERATE|SEEK|BREAKEVEN|APART|NETWORK)$/;

export const NAMESPACE = 'SSCM';

/** How a formula refers to the planner's own inputs and model. */
export interface OwnModel {
  readonly inputs: string;
  readonly model: string;
  readonly bought: boolean;
}

const PAPER: OwnModel = { inputs: `${NAMESPACE}.EXAMPLE()`, model: '"B1"', bought: false };

/** A formula to start from. Where the planner has no inputs that suit it, it runs on an example. */
export function sampleFormula(id: string, own: OwnModel = PAPER): string {
  const { inputs, model } = own.bought && CHAIN_ONLY.test(id) ? PAPER : own;
  const words: Record<string, string> = { INPUTS: inputs, MODEL: model, ITEM: own.bought ? inputs : BOUGHT_ITEM };
  const sample = (own.bought ? BOUGHT_ARGUMENTS[id] : undefined) ?? SAMPLE_ARGUMENTS[id] ?? '';
  return `=${NAMESPACE}.${id}(${sample.replace(/INPUTS|MODEL|ITEM/g, (word) => words[word]!)})`;
}
