export { apart, type Cooperation } from './analysis/apart';
export { compare, type Comparison } from './analysis/compare';
export type { CostInterval } from './analysis/cost-range';
export type { FrontierPlan } from './analysis/frontier';
export {
  breakeven,
  byShipments,
  costRange,
  frontier,
  grid,
  network,
  portfolio,
  seek,
  sensitivity,
  solveTable,
  sweep,
  tornado,
} from './library/analysis';
export type { PortfolioPlan } from './planning/portfolio';
export type { SearchRange } from './analysis/seek';
export type { SensitivityPoint, TornadoBar } from './analysis/sensitivity';
export type { Axis } from './analysis/sweeps';
export type { Outcome } from './analysis/varying';
export type { Saving } from './planning/savings';
export type { Cell } from './import/cell';
export type { HistoryChoices } from './import/history/choices';
export type { ItemName } from './import/history/records/ledger';
export type { Code, Issue, Position, Severity } from './model/issues';
export type { Vocabulary } from './model/inputs/row';
export type { PartName } from './import/vocabulary/parts';
export type { ValueRange } from './model/inputs/ranges';
export type { Policy, PolicyOf, ReorderPolicy } from './model/plan';
export { failed, InputError, NoSolutionError, PlanningError } from './model/errors';
export { cost } from './model/evaluate';
export { example } from './model/examples';
export { alphaCut, membership, signedDistance } from './model/demand/fuzzy';
export {
  ALL_INPUTS,
  type AnyInputDefinition,
  type AnyInputName,
  type Distribution,
  type DraftInputs,
  type InputDefinition,
  type InputName,
  INPUTS,
  type Inputs,
  type InputsOf,
  type PaperInputs,
} from './model/inputs';
export { ALL_MODELS, type AnyModel, type FailureCase, type Model, MODELS } from './model/models';
export {
  ALL_OUTPUTS,
  type NumericOutputName,
  type OutputDefinition,
  type OutputName,
  OUTPUTS,
  type Plan,
  type PlanOf,
  type ReorderPlan,
} from './model/outputs';
export type { Measure } from './model/scenario';
export { VERSION } from './model/version';
export * from './library/history';
export * from './library/lists';
export * from './library/orders';
export * from './library/freight';
export { iterate } from './solver/iterate';
export { solve } from './solver/solve';
