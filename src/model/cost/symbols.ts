// The symbols of the cost table that are not plain inputs.

/** Known before any decision, once the model, the way to deliver and the price tier are chosen. */
export const SETTINGS = {
  D: 'The planning demand D̂.',
  stock_rate: 'The holding rate, where there is no holding cost.',
  tier_price: 'The price of one more unit, at this size of order.',
  tier_premium: 'What the units before an incremental break cost above that price.',
  Rv: 'The review period.',
  f1: 'The failure rate is f(P) = f1·P + f2·P²: b1 in case 1, b2 in case 2.',
  f2: '0 in case 1, c2 in case 2.',
  option: 'The way to deliver: 0 for the ordinary one.',
  delay: 'The time that it takes.',
  express_cost: 'Its extra cost for each delivery.',
  express_unit_cost: 'Its extra cost for each unit.',
  express_emissions: 'Its extra tonnes for each unit.',
  unit_freight: 'The tonnes of carrying a unit that way.',
  vehicle_freight: 'The tonnes of its vehicle, whatever the load.',
  days: 'Days in a year.',
} as const;

/** The decisions whose powers the solver sorts the cost by. */
export const POWERS = ['Q', 'n', 'P'] as const;

/** The other decisions and what follows from them. The solver has a method of its own for the parts that hold one. */
const RESPONSES = ['k', 'L', 's', 'S', 'service', 'πx', 'ρ', 'c', 'invested', 'θ'] as const;

export const DECIDED: readonly string[] = [...POWERS, ...RESPONSES];

export type PolicySymbols = Readonly<Record<(typeof POWERS)[number] | (typeof RESPONSES)[number], number>>;
