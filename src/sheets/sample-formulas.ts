/** Arguments that make each function calculate at once. INPUTS and MODEL stand for the planner's own. */
const SAMPLE_ARGUMENTS: Readonly<Record<string, string>> = {
  SOLVE_B1: 'INPUTS',
  SOLVE_B2: 'INPUTS, "total_cost"',
  SOLVE_L1: 'INPUTS, "costs"',
  SOLVE_L2: 'INPUTS, "total_cost", "Ec", 100',
  SOLVE: 'INPUTS, MODEL',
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
  CHECK: 'INPUTS, MODEL',
  EXAMPLE: '"6.1"',
  PARAMETERS: '',
  VERSION: '',
};

export const NAMESPACE = 'SSCM';

/** A formula to start from. With no inputs of the planner's, it runs on the paper's example. */
export function sampleFormula(id: string, inputs: string = `${NAMESPACE}.EXAMPLE()`, model: string = '"B1"'): string {
  const filled = (SAMPLE_ARGUMENTS[id] ?? '').replace(/INPUTS|MODEL/g, (word) => (word === 'INPUTS' ? inputs : model));
  return `=${NAMESPACE}.${id}(${filled})`;
}
