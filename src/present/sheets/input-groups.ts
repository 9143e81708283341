// Which inputs a sheet offers, and under which headings.
import { ALL_INPUTS, type AnyInputDefinition, type AnyInputName, type DraftInputs, INPUT } from '../../model/inputs';
import { type AnyModel, MODELS } from '../../model/models';

export interface InputGroup {
  readonly title: string;
  readonly optional: boolean;
  readonly inputs: readonly AnyInputDefinition[];
}

/** What a buyer starts from. */
const ESSENTIALS: readonly AnyInputName[] = [
  'demand',
  'demand_std_dev',
  'fixed_delay',
  'ordering_cost',
  'unit_price',
  'holding_rate',
  'min_service_level',
];

/** The paper's notes speak of its own models. */
const BUYER_NOTES: Partial<Record<AnyInputName, string>> = {
  fixed_delay: 'The lead time, from order to delivery.',
  retailer_holding_cost: 'Cost of keeping one unit for a year, in place of the holding rate.',
  shortage_cost: 'Cost of each unit short.',
  initial_lost_share: 'Share of short customers who are lost. Blank is all of them, if a lost sale has a cost.',
  fixed_transport_cost: 'Freight for each delivery.',
  emission_base: 'Emissions of each unit bought.',
};

export function noteOf({ name, meaning, models }: AnyInputDefinition, model: AnyModel): string {
  const note = meaning.replace(' Time is in years throughout.', '');
  if (model === 'R') return BUYER_NOTES[name] ?? note;
  return models.length === MODELS.length ? note : `${note} (${models.join(', ')})`;
}

function grouped(inputs: readonly AnyInputDefinition[], optional: boolean): InputGroup[] {
  const titles = [...new Set(inputs.map(({ group }) => group))];
  return titles.map((title) => ({ title, optional, inputs: inputs.filter(({ group }) => group === title) }));
}

/** Every input that the model uses, with the needed ones first. The paper's four models share one list. */
export function inputGroups(model: AnyModel): InputGroup[] {
  const isNeeded = ({ name, optional }: AnyInputDefinition): boolean =>
    model === 'R' ? ESSENTIALS.includes(name) : !optional;
  const used = ALL_INPUTS.filter(({ models, usedBy }) => (model === 'R' ? usedBy.includes('R') : models.length > 0));
  const needed =
    model === 'R'
      ? [{ title: 'The essentials', optional: false, inputs: ESSENTIALS.map((name) => INPUT[name]) }]
      : grouped(used.filter(isNeeded), false);
  return [
    ...needed,
    ...grouped(
      used.filter((input) => !isNeeded(input)),
      true,
    ),
  ];
}

/** Whether the group is needed, or has an input that is on. No stock on hand is a figure too. */
export function isInUse({ optional, inputs }: InputGroup, values: DraftInputs): boolean {
  return !optional || inputs.some(({ name }) => values[name] || (name === 'on_hand' && values[name] === 0));
}
