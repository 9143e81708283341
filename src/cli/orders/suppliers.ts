import { readShipment } from '../../import/arguments/shipment';
import { FREIGHT_SOURCE, shipmentEmissions } from '../../model/freight';
import { figure } from '../../model/text';
import { factorRows } from '../../present/tables/freight-tables';
import { asCsv, checkDestination } from '../files/write';
import { typedOnCommandLine } from '../source';
import { failIfStrict, finishWithProgress, print, say } from '../terminal';
import { readAllNumbers } from '../../import/arguments';
import { ABATEMENT_FIELDS, abatementJob } from '../../planning/suppliers/abatement';
import { planSuppliers } from '../../planning/suppliers/plans';
import { supplierFields, supplierRows } from '../../present/tables/supplier-tables';
import { writeItems } from './commands';
import { openOrderPlan, type OrderFlags } from './open';

export async function freightCommand(mode?: string, distance?: string, weight?: string): Promise<void> {
  if (mode === undefined) {
    say(FREIGHT_SOURCE);
    return print(asCsv(factorRows()));
  }
  const shipment = readShipment(mode, distance && typedOnCommandLine(distance), weight && typedOnCommandLine(weight));
  say(`Tonnes of CO2e, estimated for ${figure(shipment[2])} tonnes over ${figure(shipment[1])} km by ${shipment[0]}:`);
  await print(`${figure(shipmentEmissions(...shipment))}\n`);
}

export async function suppliersCommand(path: string, flags: OrderFlags): Promise<void> {
  checkDestination(flags);
  // A row that failed is named by its first column, so the supplier comes first.
  const names = [...new Set(['supplier' as const, ...supplierFields(flags.outputs?.split(','))])];
  const { plan } = await openOrderPlan(path, flags);
  const outcomes = finishWithProgress('Planning', planSuppliers(plan));
  await writeItems(
    names,
    1,
    outcomes.map((outcome) => supplierRows([outcome], names)),
    flags,
    'supplier',
  );
}

export async function abatementCommand(path: string, flags: OrderFlags & { readonly prices?: string }): Promise<void> {
  checkDestination(flags);
  const prices =
    flags.prices === undefined ? undefined : readAllNumbers(flags.prices.split(',').map(typedOnCommandLine), 'A price');
  const { plan } = await openOrderPlan(path, flags);
  const { steps, leftOut } = finishWithProgress('Planning', abatementJob(plan, prices));
  await writeItems(
    ABATEMENT_FIELDS,
    1,
    steps.map((step) => [ABATEMENT_FIELDS.map((name) => step[name])]),
    flags,
  );
  failIfStrict(flags, leftOut);
}
