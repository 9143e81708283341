/** Anything that is measured in one of the model's units: an input, or an output such as the reorder point. */
export interface Measured {
  readonly name: string;
  readonly label: string;
  readonly unit: string;
}

export interface Dimensions {
  /** The power of time: 1 for a duration, −1 for a rate. */
  readonly time: number;
  /** The power of tonnes. */
  readonly mass: number;
  readonly money: boolean;
  /** A number of the item's own units. */
  readonly counted: boolean;
  readonly perUnit: boolean;
  readonly fraction: boolean;
  /** A duration that runs by the calendar. */
  readonly ages: boolean;
}

const KNOWN = new Map<Measured, Dimensions>();

export function dimensionsOf(measured: Measured): Dimensions {
  let dimensions = KNOWN.get(measured);
  if (!dimensions) KNOWN.set(measured, (dimensions = parseDimensions(measured)));
  return dimensions;
}

function parseDimensions({ name, unit }: Measured): Dimensions {
  // The variances of periods add up, so a deviation grows with the square root of time.
  const rate = name === 'demand_std_dev' ? -0.5 : -1;
  return {
    time: unit === 'years' ? 1 : /(?:\/|per )year/.test(unit) ? rate : 0,
    mass: unit.startsWith('tonnes') ? 1 : unit.endsWith('/tonne') ? -1 : 0,
    money: unit.startsWith('$'),
    counted: unit.startsWith('units'),
    perUnit: /\/unit(?:\/|$)/.test(unit),
    fraction: unit === 'share' || unit === 'per year' || unit === 'ratio',
    ages: name === 'shelf_life',
  };
}
