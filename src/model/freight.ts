// The emissions of carrying goods, from a mode, a distance and a weight.
import type { DraftInputs } from './inputs';

export const FREIGHT_SOURCE =
  "Estimates from the UK government's greenhouse gas conversion factors (DESNZ, 2026), as third parties republish them: direct plus well-to-tank, with radiative forcing for air, and no empty return. " +
  "The van's well-to-tank part is of 2025. The whole trucks' factors and loads are derived from the empty and full factors, and the loads are fleet averages, below the legal ones. " +
  'Contains public sector information licensed under the Open Government Licence v3.0.';

export interface FreightFactors {
  /** kg CO2e for each tonne and kilometre. */
  readonly perTonneKm: number;
  /** kg CO2e for each kilometre of a whole vehicle; 0 where the load shares one. */
  readonly perVehicleKm: number;
  /** The tonnes that a vehicle takes, unless vehicle_capacity is given; 0 is no limit. */
  readonly capacity: number;
}

const shared = (perTonneKm: number): FreightFactors => ({ perTonneKm, perVehicleKm: 0, capacity: 0 });

export const FREIGHT_FACTORS = {
  van: shared(0.78606),
  truck: shared(0.12715),
  'refrigerated truck': shared(0.14891),
  rail: shared(0.03274),
  sea: shared(0.01977),
  ferry: shared(0.06328),
  air: shared(1.03455),
  'short-haul air': shared(1.4835),
  'whole van': { perTonneKm: 0, perVehicleKm: 0.3184, capacity: 0 },
  'whole small truck': { perTonneKm: 0.0441, perVehicleKm: 0.5768, capacity: 2.3 },
  'whole medium truck': { perTonneKm: 0.0403, perVehicleKm: 0.6958, capacity: 4.9 },
  'whole large truck': { perTonneKm: 0.0467, perVehicleKm: 0.9608, capacity: 8.9 },
  'whole articulated truck': { perTonneKm: 0.0294, perVehicleKm: 0.8056, capacity: 17.9 },
} as const satisfies Record<string, FreightFactors>;

export type FreightMode = keyof typeof FREIGHT_FACTORS;
export const FREIGHT_MODES = Object.keys(FREIGHT_FACTORS) as FreightMode[];

export const KG_IN_A_TONNE = 1000;
/** A load that is over by no more than rounding still fits. */
const FITS = 1e-9;

/** Tonnes of CO2e. */
export interface Freight {
  readonly perUnit: number;
  readonly perVehicle: number;
}

const NO_FREIGHT: Freight = { perUnit: 0, perVehicle: 0 };

/** By an item's own mode and distance, unless others are given. */
export function freightOf(
  inputs: DraftInputs,
  mode: FreightMode | undefined = inputs.freight_mode,
  distance: number | undefined = inputs.freight_distance,
): Freight {
  if (!mode || !distance) return NO_FREIGHT;
  const { perTonneKm, perVehicleKm } = FREIGHT_FACTORS[mode];
  const scale = distance / KG_IN_A_TONNE;
  return { perUnit: perTonneKm * scale * (inputs.unit_weight ?? 0), perVehicle: perVehicleKm * scale };
}

/** The tonnes that one vehicle takes; 0 is no limit. */
export function capacityOf({ vehicle_capacity, freight_mode }: DraftInputs): number {
  return vehicle_capacity || (freight_mode ? FREIGHT_FACTORS[freight_mode].capacity : 0);
}

/** The vehicles for a load that would fill so many. Even a load with no size takes one. */
export function vehiclesFor(filled: number): number {
  return Math.max(1, Math.ceil(filled * (1 - FITS)));
}

/** The tonnes of CO2e of one shipment, in as many vehicles as it needs. */
export function shipmentEmissions(mode: FreightMode, distance: number, tonnes: number): number {
  const { perUnit, perVehicle } = freightOf({ unit_weight: tonnes }, mode, distance);
  const { capacity } = FREIGHT_FACTORS[mode];
  return perUnit + perVehicle * vehiclesFor(capacity && tonnes / capacity);
}
