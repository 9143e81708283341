// The files of a week's orders: the manager's page, the purchase orders, and the levels for an ERP.
import { InputError } from '../../model/errors';
import type { OrderPlan } from '../../planning/orders/plan';
import { levelsFile, managersWorkbook, purchaseOrders, type WeekWorkbook } from '../../present/handoff/week';
import { DEFAULT_CURRENCY } from '../../present/sheets/money';
import { linesOf, type Week } from '../../present/week/week';
import { weekOf } from '../../present/week/week-of';
import { writeWhole } from '../files/drafts';
import { checkDestination, writeTable } from '../files/write';
import { failIfStrict, finishWithProgress, print, say } from '../terminal';
import { openOrderPlan, type OrderFlags } from './open';

export interface FileFlags {
  readonly purchaseOrders?: boolean;
  readonly levels?: boolean;
}

/** Plans the week and hands it to `write`, which resolves to a warning or "". */
async function withWeek(
  path: string,
  flags: OrderFlags,
  write: (week: Week, plan: OrderPlan) => Promise<string>,
): Promise<void> {
  const { plan } = await openOrderPlan(path, flags);
  const week = finishWithProgress('Planning', weekOf(plan, DEFAULT_CURRENCY));
  const warning = await write(week, plan);
  if (warning) say(`warning: ${warning}`);
  failIfStrict(flags, linesOf(week).filter(({ status }) => status === 'no plan').length);
}

async function writeWorkbook(workbook: WeekWorkbook, flags: OrderFlags): Promise<string> {
  const { exportWeek } = await import('../../hosts/xlsx/week');
  await writeWhole(flags.output!, (await exportWeek(workbook)).bytes, flags);
  console.log(`Wrote ${flags.output}.\n${workbook.headline}`);
  return workbook.warning;
}

async function writeLevels(week: Week, plan: OrderPlan, flags: OrderFlags): Promise<string> {
  const { output } = flags;
  const { rows, csv, warning } = levelsFile(week, plan);
  if (output === undefined) await print(csv.replace(/^\ufeff/, ''));
  else {
    await (/\.csv$/i.test(output) ? writeWhole(output, csv, flags) : writeTable(output, rows, flags));
    say(`Wrote ${output}.`);
  }
  return warning;
}

/** `report --orders`. */
export function reportOrders(path: string, flags: OrderFlags): Promise<void> {
  return withWeek(path, flags, (week, plan) =>
    writeWorkbook(finishWithProgress('Testing the orders on past sales', managersWorkbook(week, plan)), flags),
  );
}

/** `orders --purchase-orders` and `orders --levels`. */
export function orderFileCommand(path: string, flags: OrderFlags & FileFlags): Promise<void> {
  const { purchaseOrders: wantsOrders, levels, json, outputs, output } = flags;
  if ([wantsOrders, levels, json, outputs].filter(Boolean).length > 1)
    throw new InputError('Give only one of --purchase-orders, --levels, --json and --outputs.');
  if (wantsOrders && !/\.xlsx$/i.test(output ?? ''))
    throw new InputError('The purchase orders are a workbook. Name it, as in -o purchase-orders.xlsx.');
  checkDestination(flags);
  return withWeek(path, flags, (week, plan) =>
    wantsOrders ? writeWorkbook(purchaseOrders(week, plan), flags) : writeLevels(week, plan, flags),
  );
}
