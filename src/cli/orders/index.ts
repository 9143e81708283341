import type { Command } from 'commander';
import { readingSales } from '../history/open-history';
import { COLUMN_FLAG } from '../source';
import { STRICT_FLAG } from '../terminal';
import { forecastCommand, ordersCommand, scheduleCommand } from './commands';

const PERIODS = ['--periods <count>', "how many periods to give (default: a year's worth)"] as const;

function withFiles(command: Command): Command {
  return readingSales(command)
    .option('--sheet <name>', 'the sheet of an .xlsx FILE to read')
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250 (default: detected)')
    .option('--json', 'print the results as JSON')
    .option('-o, --output <FILE>', 'write the results to a .csv or .xlsx file')
    .option('--force', 'overwrite that file if it exists')
    .option(...STRICT_FLAG);
}

/** Declares what `openOrderPlan` reads. */
export function orderingFrom(command: Command): Command {
  const tables = {
    history: 'sales by item and period, to forecast from',
    suppliers: 'a row for each supplier, whose inputs are the defaults of its items',
    'open-orders': 'a row for each order that is still to come: item, quantity, due date',
    forecast: 'your own figures, laid out as "forecast" writes them',
  };
  command
    .argument('<FILE>', 'an .xlsx, CSV or TSV table of items, with their stock')
    .option('--defaults <FILE>', 'labels and values for what the items lack')
    .option(
      '--set <name=value>',
      'an input for every item that lacks its own, such as today=2027-03-01; repeatable',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option(...COLUMN_FLAG, (value: string, earlier: string[] = []) => [...earlier, value]);
  for (const [name, meaning] of Object.entries(tables))
    command.option(`--${name} <FILE>`, meaning).option(`--${name}-sheet <name>`, 'the sheet of that file to read');
  return withFiles(command);
}

export function addOrderCommands(program: Command): void {
  withFiles(program.command('forecast').description("print each item's sales in the coming periods"))
    .argument('<FILE>', 'an .xlsx, CSV or TSV file of sales: a row for each sale, item or period')
    .option(...PERIODS)
    .action(forecastCommand);
  orderingFrom(program.command('orders').description('print what to order today, and why'))
    .option('--outputs <names>', 'the outputs to give, such as order_now,reason')
    .action(ordersCommand);
  orderingFrom(program.command('schedule').description("print each item's orders and stock in the coming periods"))
    .option(...PERIODS)
    .action(scheduleCommand);
}
