export { compare, type Comparison } from './analysis/compare';
export type { CostInterval } from './analysis/cost-range';
export type { FrontierPlan } from './analysis/frontier';
export {
  breakeven,
  byShipments,
  costRange,
  frontier,
  grid,
  seek,
  sensitivity,
  solveTable,
  sweep,
  tornado,
} from './analysis/library';
export type { SearchRange } from './analysis/seek';
export type { SensitivityPoint, TornadoBar } from './analysis/sensitivity';
export type { Axis } from './analysis/sweeps';
export type { Outcome } from './analysis/varying';
export type { Policy } from './model/plan';
export { failed, InputError, NoSolutionError, PlanningError } from './model/errors';
export { cost } from './model/evaluate';
export { example } from './model/examples';
export { alphaCut, membership, signedDistance } from './model/fuzzy';
export {
  type DraftInputs,
  type InputDefinition,
  type InputName,
  INPUTS,
  type Inputs,
  type PaperInputs,
} from './model/inputs';
export { type FailureCase, type Model, MODELS } from './model/models';
export { type NumericOutputName, type OutputDefinition, type OutputName, OUTPUTS, type Plan } from './model/outputs';
export { VERSION } from './model/version';
export { iterate } from './solver/iterate';
export { solve } from './solver/solve';
