import type { Command } from 'commander';
import { collect, COLUMN_FLAG, ENCODING_FLAG, STRICT_FLAG } from '../flags';
import { backtestCommand } from './backtest';
import { fitCommand } from './fit';
import { readingHistory, readingSales } from './open-history';
import { salesCommand } from './sales';

function historyCommand(program: Command, name: string, description: string, written: string): Command {
  const reading = name === 'sales' ? readingSales : readingHistory;
  return reading(program.command(name).description(description))
    .argument('<FILE>', 'an .xlsx, CSV or TSV file of sales: a row for each sale, item or period')
    .option('--sheet <name>', 'the sheet of an .xlsx file to read')
    .option(...ENCODING_FLAG)
    .option('--json', 'print the results as JSON')
    .option('-o, --output <FILE>', `write ${written} to a .csv or .xlsx file`)
    .option('--force', 'overwrite that file if it exists');
}

export function addHistoryCommands(program: Command): void {
  historyCommand(
    program,
    'sales',
    'print a sales export as it is read: a row for each item, and a column for each period',
    'the table',
  ).action(salesCommand);
  historyCommand(program, 'fit', "print each item's yearly demand and its deviation, from its sales", 'the results')
    .option(...STRICT_FLAG)
    .option('--basis <basis>', '"forecast" gives the coming year, with trend and season (default: level)')
    .action(fitCommand);
  historyCommand(
    program,
    'backtest',
    'plan on earlier sales, replay the rest, and print what was delivered',
    "each item's results",
  )
    .option('--items <FILE>', "a table of items with their costs, lead times and targets, and perhaps today's policy")
    .option('--history <FILE>', 'take the sales from this file, and FILE as the table of items, as "solve" does')
    .option('--history-sheet <name>', 'the sheet of that file to read')
    .option('--defaults <FILE>', 'labels and values for what the items lack')
    .option('--set <name=value>', 'an input for every item that lacks its own; repeatable', collect)
    .option(...COLUMN_FLAG)
    .option('--hold-out <periods>', 'how many of the last periods to replay (default: 30% of them)')
    .action(backtestCommand);
}
