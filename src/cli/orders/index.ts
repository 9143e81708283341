import type { Command } from 'commander';
import { collect, COLUMN_FLAG, ENCODING_FLAG, STRICT_FLAG } from '../flags';
import { readingSales } from '../history/open-history';
import { forecastCommand, ordersCommand, scheduleCommand } from './commands';
import { type FileFlags, orderFileCommand } from './files';
import type { OrderFlags } from './open';
import { abatementCommand, freightCommand, suppliersCommand } from './suppliers';

const PERIODS = ['--periods <count>', "how many periods to give (default: a year's worth)"] as const;

function withFiles(command: Command): Command {
  return readingSales(command)
    .option('--sheet <name>', 'the sheet of an .xlsx FILE to read')
    .option(...ENCODING_FLAG)
    .option('--json', 'print the results as JSON')
    .option('-o, --output <FILE>', 'write the results to a .csv or .xlsx file')
    .option('--force', 'overwrite that file if it exists')
    .option(...STRICT_FLAG);
}

const TABLES = {
  history: 'sales by item and period, to forecast from',
  suppliers: 'a row for each supplier, whose inputs are the defaults of its items',
  'open-orders': 'a row for each order that is still to come: item, quantity, due date',
  forecast: 'your own figures, laid out as "forecast" writes them',
};

export function readingTables(command: Command, ...names: (keyof typeof TABLES)[]): Command {
  for (const name of names)
    command.option(`--${name} <FILE>`, TABLES[name]).option(`--${name}-sheet <name>`, 'the sheet of that file to read');
  return command;
}

/** Declares what `openOrderPlan` reads. `suppliers` and `abatement` take no open orders or forecast. */
function orderingFrom(command: Command, withOpenOrders: boolean = true): Command {
  command
    .argument('<FILE>', 'an .xlsx, CSV or TSV table of items, with their stock')
    .option('--defaults <FILE>', 'labels and values for what the items lack')
    .option(
      '--set <name=value>',
      'an input for every item that lacks its own, such as today=2027-03-01; repeatable',
      collect,
    )
    .option(...COLUMN_FLAG);
  readingTables(command, 'history', 'suppliers');
  if (withOpenOrders) readingTables(command, 'open-orders', 'forecast');
  return withFiles(command);
}

export function addOrderCommands(program: Command): void {
  withFiles(program.command('forecast').description("print each item's sales in the coming periods"))
    .argument('<FILE>', 'an .xlsx, CSV or TSV file of sales: a row for each sale, item or period')
    .option(...PERIODS)
    .action(forecastCommand);
  orderingFrom(program.command('orders').description('print what to order today, and why'))
    .option('--outputs <names>', 'the outputs to give, such as order_now,reason')
    .option('--purchase-orders', 'write a workbook with a purchase order for each supplier')
    .option('--levels', "give each item's minimum and maximum, for an ERP to import")
    .action((path: string, flags: OrderFlags & FileFlags) =>
      (flags.purchaseOrders || flags.levels ? orderFileCommand : ordersCommand)(path, flags),
    );
  orderingFrom(program.command('schedule').description("print each item's orders and stock in the coming periods"))
    .option(...PERIODS)
    .action(scheduleCommand);
  orderingFrom(program.command('suppliers').description('print how often to order from each supplier'), false)
    .option('--outputs <names>', 'the outputs to give; supplier,item,multiple gives a row for each item')
    .action(suppliersCommand);
  orderingFrom(
    program.command('abatement').description('print what a tonne less would cost, and what would change'),
    false,
  )
    .option('--prices <list>', 'the prices of a tonne to try, such as 100,250,1000')
    .action(abatementCommand);
  program
    .command('freight')
    .description('print the tonnes of CO2e of one shipment, or with no arguments the modes and their factors')
    .argument('[mode]', 'such as truck, rail, sea, air or FTL')
    .argument('[distance]', 'in km, or with a unit, as in "300 miles"')
    .argument('[weight]', 'in tonnes, or with a unit, as in "800 kg"')
    .action(freightCommand);
}
