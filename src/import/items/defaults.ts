// How an item's own values and the defaults make one set of inputs.
import {
  ALL_INPUTS,
  type AnyInputDefinition,
  type AnyInputName,
  type DraftInputs,
  draftOf,
  hasDemandPoints,
  INPUT,
  type InputName,
} from '../../model/inputs';
import { doubt, type Issue } from '../../model/issues';
import type { AnyModel } from '../../model/models';
import type { Dialect } from '../dialect';

const ALWAYS_OWN: readonly AnyInputName[] = ['demand', 'on_hand', 'on_order'];
const DEMAND_POINTS = ALL_INPUTS.filter(({ name }) => name.startsWith('demand_point')).map(
  ({ name }) => name as InputName,
);
const DEMAND_AND_SPREADS = ['demand', 'demand_spread_below', 'demand_spread_above'] as const;

export interface Merged {
  readonly inputs: DraftInputs;
  /** The inputs that are not the defaults'. */
  readonly own: AnyInputName[];
  readonly doubts: Issue[];
}

function setOwn({ inputs, own }: Merged, name: InputName, value: number | undefined): void {
  inputs[name] = value;
  own.push(name);
}

/** Where two inputs say the same thing, the item's beats the default for the other. */
function displaceDefaults(merged: Merged, values: DraftInputs, bought: boolean): void {
  const { inputs, own, doubts } = merged;
  if (values.holding_rate && !own.includes('retailer_holding_cost') && inputs.retailer_holding_cost) {
    if (bought || inputs.unit_price) setOwn(merged, 'retailer_holding_cost', 0);
    else doubts.push(doubt('holding-rate-ignored'));
  }
  if (hasDemandPoints(values)) {
    for (const name of DEMAND_AND_SPREADS) if (!own.includes(name)) setOwn(merged, name, 0);
    // Points are one shape, so none comes from the defaults.
    for (const name of DEMAND_POINTS) setOwn(merged, name, values[name]);
  } else if (own.includes('demand') && hasDemandPoints(inputs)) {
    for (const name of DEMAND_POINTS) setOwn(merged, name, undefined);
    for (const name of DEMAND_AND_SPREADS) inputs[name] ??= 0;
  }
}

/** `values` are an item's own, for the inputs that are `given` a column, and `fitted` are its history's. */
export function merge(
  values: DraftInputs,
  given: readonly AnyInputDefinition[],
  defaults: DraftInputs,
  dialect: Dialect,
  fitted?: DraftInputs,
): Merged {
  const merged: Merged = { inputs: { ...defaults }, own: [], doubts: [] };
  for (const name in fitted) setOwn(merged, name as InputName, fitted[name as InputName]);
  for (const input of given) {
    const name = input.name as InputName;
    const value = values[name];
    if (value) setOwn(merged, name, value);
    else if (value === undefined) continue;
    else if (!dialect.blankIsZero(input) && !ALWAYS_OWN.includes(name)) merged.inputs[name] ??= 0;
    else {
      const usual = defaults[name];
      if (usual && input.optional && !ALWAYS_OWN.includes(name))
        merged.doubts.push(doubt('default-switched-off', name, usual));
      setOwn(merged, name, 0);
    }
  }
  // "25%" under a holding cost is a rate, which has no column of its own.
  if (values.holding_rate && !given.includes(INPUT.holding_rate)) setOwn(merged, 'holding_rate', values.holding_rate);
  displaceDefaults(merged, values, dialect.bought);
  return merged;
}

/** The same for typed inputs, in which 0 is a value and not a blank. */
export function withDefaults(values: DraftInputs, defaults: DraftInputs, model: AnyModel): DraftInputs {
  const merged: Merged = { inputs: draftOf(defaults), own: [], doubts: [] };
  for (const name of Object.keys(values) as InputName[])
    if (values[name] !== undefined) setOwn(merged, name, values[name]);
  displaceDefaults(merged, values, model === 'R');
  return merged.inputs;
}
