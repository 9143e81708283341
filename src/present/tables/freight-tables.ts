// Arguments in, and a figure or a table out, for FREIGHT.
import { cellsOf } from '../../import/arguments';
import { readShipment } from '../../import/arguments/shipment';
import type { Table } from '../../import/cell';
import { FREIGHT_FACTORS, FREIGHT_MODES, FREIGHT_SOURCE, shipmentEmissions } from '../../model/freight';

export function factorRows(): (string | number)[][] {
  const rows = FREIGHT_MODES.map((mode) => {
    const { perTonneKm, perVehicleKm, capacity } = FREIGHT_FACTORS[mode];
    return [mode, perTonneKm, perVehicleKm, capacity || ''];
  });
  return [['Mode', 'kg CO2e a tonne-km', 'kg CO2e a vehicle-km', 'Tonnes a vehicle'], ...rows];
}

export function freightTable(mode: unknown, distance: unknown, weight: unknown): Table {
  if (cellsOf([mode ?? 0, distance ?? 0, weight ?? 0]).some((cell) => cell !== 0))
    return [[shipmentEmissions(...readShipment(mode, distance, weight))]];
  return [...factorRows(), [`Source: ${FREIGHT_SOURCE}`, '', '', '']];
}
