// Ranges in and a table out, for the functions that describe one optimum or policy.
import { compareBy } from '../../analysis/compare';
import { costRangeJob, DEFAULT_ALPHAS } from '../../analysis/cost-range';
import { byShipmentsJob, DEFAULT_SHIPMENT_COUNT } from '../../analysis/sweeps';
import { readCall, readChanges, readModel, readNumber, readOptionalNumber, readPoints } from '../../import/arguments';
import { replacing } from '../../import/arguments/changes';
import { countCells, limitCellsOut, rangeOf, type Table } from '../../import/cell';
import { accept } from '../../import/range/accept';
import { type Reading, readInputs } from '../../import/range/read-inputs';
import { attempt } from '../../model/errors';
import { costWithIssues } from '../../model/evaluate';
import type { DraftInputs } from '../../model/inputs';
import { type Issue, type WithIssues, withNotes } from '../../model/issues';
import type { Job } from '../../model/job';
import { type AnyModel, MODELS, offersDiscount } from '../../model/models';
import { type AnyPlan, OUTPUT, SUMMARY_OUTPUTS } from '../../model/outputs';
import type { AnyPolicy } from '../../model/plan';
import { doubtsAmong, planDoubts } from '../../planning/plan-doubts';
import { iterate } from '../../solver/iterate';
import { optimise, solve } from '../../solver/solve';
import { columnsFor, fieldsOf, headerOf, type PlanLayout, planLayout, unlessUnread, withReadingNotes } from './results';

function laidOut(layOut: PlanLayout, reading: Reading, inputs: DraftInputs, planned: WithIssues<AnyPlan>): Table {
  const doubts = (): Issue[] => [...doubtsAmong(reading.issues), ...planDoubts(inputs, planned)];
  return layOut(withReadingNotes(reading, withNotes(planned)), inputs, doubts);
}

export function optimumTable(range: unknown, modelName: unknown, output: unknown, changes: unknown): Table {
  const layOut = planLayout(output, readModel(modelName));
  const { inputs, model, reading } = readCall(range, modelName, readChanges(changes));
  return laidOut(layOut, reading, inputs, optimise(inputs, model));
}

/** R has only the first two decisions, and ignores whatever stands for the others. */
function readPolicy(
  [quantity, safetyFactor, discountOrShare, rate, shipments]: readonly unknown[],
  model: AnyModel,
): AnyPolicy {
  const order = {
    order_quantity: readNumber(quantity, 'Order quantity'),
    safety_factor: readNumber(safetyFactor, 'Safety factor'),
  };
  if (model === 'R') return order;
  return {
    ...order,
    discount_or_lost_share: readNumber(discountOrShare, offersDiscount(model) ? 'Backorder discount' : 'Lost share'),
    production_rate: readNumber(rate, 'Production rate'),
    shipments: readNumber(shipments, 'Shipments'),
  };
}

export function costTable(range: unknown, modelName: unknown, decisions: readonly unknown[], output: unknown): Table {
  const layOut = planLayout(output, readModel(modelName));
  const { inputs, model, reading } = readCall(range, modelName);
  return laidOut(layOut, reading, inputs, costWithIssues(inputs, model, readPolicy(decisions, model)));
}

export function comparisonTable(range: unknown, changes: unknown): Table {
  const reading = replacing(readInputs(rangeOf(range), 'B1'), readChanges(changes));
  const comparison = compareBy((model) => attempt(() => solve(accept(reading, model), model)));
  const columns = MODELS.map((model) => fieldsOf(comparison[model].outcome, SUMMARY_OUTPUTS, reading));
  return [
    ['Label', ...MODELS],
    ...SUMMARY_OUTPUTS.map((name, row) => [OUTPUT[name].label, ...columns.map((column) => column[row]!)]),
    ['Saving', ...MODELS.map((model) => comparison[model].saving)],
  ];
}

export function* shipmentsTable(
  range: unknown,
  modelName: unknown,
  countArgument: unknown,
  outputs: unknown,
): Job<Table> {
  const names = columnsFor(outputs, readModel(modelName)).filter((name) => name !== 'shipments');
  const count = readOptionalNumber(countArgument, 'The count of shipments');
  const { inputs, model, reading } = readCall(range, modelName, { fix_shipments: undefined });
  const job = byShipmentsJob(inputs, model, count);
  limitCellsOut((count ?? DEFAULT_SHIPMENT_COUNT) + 1, names.length + 1);
  const outcomes = yield* job;
  return [
    headerOf(['shipments', ...names]),
    ...outcomes.map((outcome, index) => [index + 1, ...fieldsOf(outcome, names, reading)]),
  ];
}

const ROUND_FIELDS = [
  'order_quantity',
  'safety_factor',
  'backorder_discount',
  'lost_share',
  'production_rate',
  'total_cost',
] as const;

export function iterationTable(range: unknown, modelName: unknown, shipments: unknown): Table {
  const { inputs, model } = readCall(range, modelName);
  const rounds = iterate(inputs, model, readNumber(shipments, 'Shipments'));
  return [
    headerOf(['round', ...ROUND_FIELDS]),
    ...rounds.map((plan, index) => [index + 1, ...fieldsOf(plan, ROUND_FIELDS)]),
  ];
}

const INTERVAL_FIELDS = ['demand_low', 'demand_high', 'cost_low', 'cost_high', 'notes'] as const;

export function* costRangeTable(range: unknown, modelName: unknown, alphaArgument: unknown): Job<Table> {
  limitCellsOut(countCells(alphaArgument) + 1, INTERVAL_FIELDS.length + 1);
  const { inputs, model, reading } = readCall(range, modelName);
  const alphas = readPoints(alphaArgument, 'Alpha', DEFAULT_ALPHAS);
  const intervals = yield* costRangeJob(inputs, model, alphas.values);
  const rows = alphas.cells.map((alpha, index) => [
    alpha,
    ...fieldsOf(unlessUnread(alpha, intervals[index]!), INTERVAL_FIELDS, reading),
  ]);
  return [headerOf(['alpha', ...INTERVAL_FIELDS]), ...rows];
}
