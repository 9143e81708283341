import { Command } from 'commander';
import { VERSION } from '../model/version';
import { apartCommand } from './apart';
import { protectInputs } from './files/protect-inputs';
import { collect, COLUMN_FLAG, ENCODING_FLAG, STRICT_FLAG } from './flags';
import { addHistoryCommands } from './history';
import { readingHistory } from './history/open-history';
import { listCommand, type ListFlags } from './list';
import { addOrderCommands, readingTables } from './orders';
import { reportCommand } from './report';
import { savingsCommand } from './savings';
import { DEFAULT_PORT, serveCommand } from './serve';
import { siteCommand } from './site';
import { solveCommand } from './solve';

const DEFAULTS = [
  '--defaults <FILE>',
  'treat FILE as a table of items, and take what it lacks from this file',
] as const;
const MEASURE = ['--measure <name>', 'what the limit counts: emissions or stock_value'] as const;
const LIMIT = ['--limit <amount>', 'the most that all items together may emit in a year, or tie up in stock'] as const;

function readingInputs(command: Command): Command {
  return readingFile(
    command
      .argument('[FILE]', 'an .xlsx, CSV or TSV file of labels and values, or of items')
      .option('--example <id>', "one of the paper's examples in place of a file: 6.1, 6.2, 7.1 or 7.2"),
  );
}

const ANY_MODEL =
  "R, B1, B2, L1 or L2 (default: the workbook's own; else B1 with a manufacturer's inputs, and R without)";

function readingFile(command: Command, models: string = ANY_MODEL): Command {
  return command
    .option('--model <model>', models)
    .option('--sheet <name>', 'the sheet of an .xlsx file to read')
    .option(...ENCODING_FLAG)
    .option('--set <name=value>', "an input, in place of one model's own or as a table's default; repeatable", collect);
}

function givingResults(command: Command): Command {
  return command
    .option('--json', 'print every output as JSON')
    .option('-o, --output <FILE>', 'write the results to a .csv or .xlsx file')
    .option('--force', 'overwrite that file if it exists');
}

function planningItems(command: Command): Command {
  return givingResults(
    command
      .option(...DEFAULTS)
      .option(...COLUMN_FLAG)
      .option(...STRICT_FLAG)
      .option('--outputs <names>', 'the outputs to give, such as order_quantity,reorder_point'),
  );
}

function fittingDemand(command: Command): Command {
  return readingHistory(
    command
      .option('--history <FILE>', "treat FILE as a table of items, and fit each one's demand to these sales")
      .option('--history-sheet <name>', 'the sheet of an .xlsx history to read'),
  );
}

export function program(): Command {
  const sscm = new Command('sscm')
    .description('Plans orders, shipments, production and safety stock at least cost.')
    .version(VERSION)
    .hook('preAction', protectInputs);
  const solve = sscm.command('solve').description('print the cheapest plan, or one CSV row for each item of a table');
  fittingDemand(planningItems(readingInputs(solve))).action(solveCommand);
  const report = sscm.command('report').description('write a workbook for a manager, which needs no add-in');
  fittingDemand(
    readingInputs(report)
      .option(...DEFAULTS)
      .option(...COLUMN_FLAG)
      .option(...STRICT_FLAG),
  )
    .option('--network', 'treat FILE as a table of retailers that share one manufacturer')
    .option(...MEASURE)
    .option(...LIMIT)
    .requiredOption('-o, --output <FILE>', 'the .xlsx file to write')
    .option('--values', 'write a values-only copy')
    .option('--force', 'overwrite the file if it exists')
    .option('--orders', "write one page on this week's orders; --suppliers, --open-orders and --forecast imply it")
    .action(reportCommand);
  readingTables(report, 'suppliers', 'open-orders', 'forecast');
  addHistoryCommands(sscm);
  addOrderCommands(sscm);
  const network = sscm.command('network').description("print each retailer's plan in the cheapest common cycle");
  planningItems(
    readingFile(
      network.argument('<FILE>', 'an .xlsx, CSV or TSV table of retailers'),
      "B1, B2, L1 or L2 (default: the workbook's own, or B1)",
    ),
  ).action((path: string, flags: ListFlags) => listCommand(path, { ...flags, network: true }));
  const portfolio = sscm
    .command('portfolio')
    .description("print each item's plan under one carbon cap or stock budget");
  fittingDemand(planningItems(readingFile(portfolio.argument('<FILE>', 'an .xlsx, CSV or TSV table of items'))))
    .requiredOption(...MEASURE)
    .requiredOption(...LIMIT)
    .action(listCommand);
  const apart = sscm.command('apart').description('print what planning together saves, and the rebate that shares it');
  givingResults(readingInputs(apart)).action(apartCommand);
  const savings = sscm
    .command('savings')
    .description("print what each bought item's plan saves against today's policy");
  readingFile(savings.argument('<FILE>', 'an .xlsx, CSV or TSV table of items'), 'only R');
  fittingDemand(planningItems(savings)).action(savingsCommand);
  sscm
    .command('serve')
    .description('serve the add-in and the playground on this machine only')
    .option('--port <number>', 'the port; 0 takes any free one', String(DEFAULT_PORT))
    .option('--cert <FILE>', 'a certificate, to serve https as Excel demands')
    .option('--key <FILE>', "the certificate's private key")
    .action(serveCommand);
  sscm
    .command('site')
    .description('write a static site and its manifest, to roll the add-in out')
    .requiredOption('--url <address>', 'the https address that the site will have')
    .requiredOption('-o, --output <DIR>', 'the folder to write')
    .option('--force', 'write into a folder that is not empty')
    .action(siteCommand);
  return sscm;
}
