// Freight, for programs.
import { readShipment } from '../import/arguments/shipment';
import { shipmentEmissions } from '../model/freight';

export { FREIGHT_FACTORS, FREIGHT_SOURCE, type FreightFactors, type FreightMode } from '../model/freight';

/**
 * An estimate of the tonnes of CO2e of one shipment. Numbers are kilometres and tonnes; text may give another unit.
 *
 * @throws InputError for a mode or a unit that is not known.
 * @example freight('by sea', 10000, '2000 kg') // 0.3954
 */
export function freight(mode: string, distance: number | string, weight: number | string): number {
  return shipmentEmissions(...readShipment(mode, distance, weight));
}
