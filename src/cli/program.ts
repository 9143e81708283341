import { Command } from 'commander';
import { VERSION } from '../model/version';
import { reportCommand } from './report';
import { DEFAULT_PORT, serveCommand } from './serve';
import { siteCommand } from './site';
import { solveCommand } from './solve';

function readingInputs(command: Command): Command {
  return command
    .argument('[FILE]', 'an .xlsx, CSV or TSV file of labels and values')
    .option('--example <id>', "one of the paper's examples in place of a file: 6.1, 6.2, 7.1 or 7.2")
    .option('--model <model>', "B1, B2, L1 or L2 (default: the workbook's own, or B1)")
    .option('--sheet <name>', 'the sheet of an .xlsx file to read');
}

export function program(): Command {
  const sscm = new Command('sscm')
    .description('Plans orders, shipments, production and safety stock at least cost.')
    .version(VERSION);
  readingInputs(sscm.command('solve').description('print the cheapest plan, or one CSV row for each item of a table'))
    .option('--defaults <FILE>', 'treat FILE as a table of items, and take what it lacks from this file')
    .option('--json', 'print every output as JSON')
    .action(solveCommand);
  readingInputs(sscm.command('report').description('write a workbook that re-optimises with no add-in'))
    .requiredOption('-o, --output <FILE>', 'the .xlsx file to write')
    .option('--values', 'write a values-only copy')
    .option('--force', 'overwrite the file if it exists')
    .action(reportCommand);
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
