import { readShipment } from '../import/arguments/shipment';
import { FREIGHT_SOURCE, shipmentEmissions } from '../model/freight';
import { figure } from '../model/text';
import { factorRows } from '../present/tables/freight-tables';
import { asCsv } from './files/write';
import { typedOnCommandLine } from './source';
import { print, say } from './terminal';

export async function freightCommand(mode?: string, distance?: string, weight?: string): Promise<void> {
  if (mode === undefined) {
    say(FREIGHT_SOURCE);
    return print(asCsv(factorRows()));
  }
  const shipment = readShipment(mode, distance && typedOnCommandLine(distance), weight && typedOnCommandLine(weight));
  say(`Tonnes of CO2e, estimated for ${figure(shipment[2])} tonnes over ${figure(shipment[1])} km by ${shipment[0]}:`);
  await print(`${figure(shipmentEmissions(...shipment))}\n`);
}
