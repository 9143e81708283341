// Opens the files of the commands that plan orders, and plans from them.
import { isoDate } from '../../demand/calendar';
import type { Range } from '../../import/cell';
import { reportColumns } from '../../import/items/report';
import { readOrderBook } from '../../import/orders/order-book';
import { finish } from '../../model/job';
import { counted } from '../../model/text';
import { type OrderPlan, planOrders } from '../../planning/orders/plan';
import { sentenceOf, textOf } from '../../present/wording';
import { openTable } from '../files/open';
import { openHistory, sayHowRead } from '../history/open-history';
import type { ListFlags } from '../list';
import { defaultsOf, openSource, readingFrom, type Source } from '../source';
import { finishWithProgress, say } from '../terminal';

export interface OrderFlags extends ListFlags {
  readonly suppliers?: string;
  readonly suppliersSheet?: string;
  readonly openOrders?: string;
  readonly openOrdersSheet?: string;
  readonly forecast?: string;
  readonly forecastSheet?: string;
}

async function rangeIn(path: string | undefined, sheet?: string, encoding?: string): Promise<Range | undefined> {
  if (path === undefined) return undefined;
  const { range, warnings } = await openTable(path, { sheet, encoding });
  for (const warning of warnings) say(warning);
  return range;
}

/** Plans the orders, and says on standard error how the files were read. */
export async function openOrderPlan(
  path: string,
  flags: OrderFlags,
  withTotals?: boolean,
): Promise<{ source: Source; plan: OrderPlan }> {
  const source = await openSource(path, { ...flags, model: 'R' });
  const { encoding } = flags;
  const history =
    flags.history === undefined ? undefined : await openHistory(flags.history, { ...flags, sheet: flags.historySheet });
  const sources = {
    ...defaultsOf(source, 'orders'),
    history,
    suppliers: await rangeIn(flags.suppliers, flags.suppliersSheet, encoding),
    openOrders: await rangeIn(flags.openOrders, flags.openOrdersSheet, encoding),
    forecast: await rangeIn(flags.forecast, flags.forecastSheet, encoding),
  };
  const book = await readingFrom(source, () => finish(readOrderBook(source.range, sources)));
  const plan = finishWithProgress('Forecasting', planOrders(book, withTotals));

  const { today } = plan.clock;
  say(`${path}: ${counted(book.dataset.size, 'item')}${today === undefined ? '' : `, as of ${isoDate(today)}`}.`);
  for (const { status, issues } of reportColumns(book.dataset))
    say(`${status === 'refused' ? 'warning: ' : '  '}${textOf(issues)}`);
  if (history) sayHowRead(flags.history!, history);
  for (const issue of book.issues) say(`warning: ${sentenceOf(issue)}`);
  return { source, plan };
}
