import { freightTable } from '../present/tables/freight-tables';
import { run } from './run';

/**
 * An estimate of the tonnes of CO2e of one shipment. With no arguments, the modes, their factors and the source.
 * @customfunction FREIGHT FREIGHT
 * @param [mode] Such as truck, rail, sea, air or whole articulated truck. Everyday words, such as lorry and FTL, do too.
 * @param [distance_km] One way. Text such as "300 miles" is converted.
 * @param [tonnes] The load. Text such as "800 kg" is converted. More than one whole truck's load takes several.
 * @returns A number, or a table: mode, kg a tonne-km, kg a vehicle-km, tonnes a vehicle.
 */
export function freight(mode?: any, distance_km?: any, tonnes?: any): any[][] {
  return run([], () => freightTable(mode, distance_km, tonnes));
}
