// Every command that writes does so whole or not at all, and never onto what it reads.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { program } from '../../src/cli/program';
import { expectRefusal, MAIN, sscm } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';

const scratch = scratchFolder();
const HEADER = 'Item,Demand,Ordering cost,Retailer holding cost\n';
const ITEMS = `${HEADER}A,1000,10,2\nB,500,10,2\n`;
const folderFor = (name) => fs.mkdtempSync(scratch.path(name));
const contentsOf = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]));

/** Each way to name an input, of each command that writes a file. A new command or option joins by itself. */
const INPUTS = program()
  .commands.filter(({ options }) => options.some(({ flags }) => flags.includes('--output <FILE>')))
  .flatMap((command) => {
    const others = command.options.filter(({ long }) => long !== '--output');
    const needed = others.filter(({ mandatory }) => mandatory).flatMap(({ long }) => [long, '1']);
    const flags = others.filter(({ flags }) => /<file/i.test(flags)).map(({ long }) => long);
    return ['FILE', ...flags].map((flag) => [command.name(), flag, needed]);
  });

test.each(INPUTS)('%s does not write onto its %s', async (command, flag, needed) => {
  const path = scratch.write(`${command}${flag}.xlsx`, ITEMS);
  const given = flag === 'FILE' ? [path] : [scratch.write('other.csv', ITEMS), flag, path];
  const run = program().parseAsync([command, ...given, ...needed, '-o', path, '--force'], { from: 'user' });
  await expect(run).rejects.toThrow(/would overwrite the input/);
  expect(fs.readFileSync(path, 'utf8')).toBe(ITEMS);
});

test.each(['symlinkSync', 'linkSync'])('an input is known under another name, made by %s', (link) => {
  const [path, alias] = [scratch.write(`${link}.csv`, ITEMS), scratch.path(`${link}-alias.csv`)];
  fs[link](path, alias);
  expectRefusal(sscm('solve', path, '-o', alias, '--force'), /would overwrite the input/);
});

const WRITERS = [
  ['solve', () => ['solve', scratch.write('items.csv', HEADER + 'A,1000,10,2\n'.repeat(100))]],
  ['report', () => ['report', '--example', '6.1', '--values']],
  ['report of a list', () => ['report', scratch.write('items.csv', ITEMS)]],
];

/** Under a limit of 1 KB a file, as if the disk were full. */
const withoutRoom = (...given) =>
  spawnSync('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, MAIN, ...given], { encoding: 'utf8' });

describe.each(WRITERS)('%s', (_, command) => {
  test('keeps the old file when the write fails', () => {
    const folder = folderFor('full');
    const path = join(folder, 'plan.xlsx');
    fs.writeFileSync(path, 'mine');
    const { status, stderr } = withoutRoom(...command(), '-o', path, '--force');
    expect([status, contentsOf(folder)]).toEqual([1, { 'plan.xlsx': 'mine' }]);
    expect(stderr).toContain(`${path}: the file would be larger than`);
  });

  test("writes through a symbolic link, and keeps the file's mode", () => {
    const folder = folderFor('linked');
    const [path, link] = ['plan.xlsx', 'link.xlsx'].map((name) => join(folder, name));
    fs.writeFileSync(path, 'mine', { mode: 0o640 });
    fs.symlinkSync('plan.xlsx', link);
    expect(sscm(...command(), '-o', link, '--force').status).toBe(0);
    expect([fs.readlinkSync(link), fs.statSync(path).mode & 0o777]).toEqual(['plan.xlsx', 0o640]);
    expect(contentsOf(folder)).toEqual({ 'link.xlsx': expect.any(String), 'plan.xlsx': expect.stringMatching(/^PK/) });
  });
});

test.each([
  ['SIGINT', {}],
  ['SIGTERM', { 'plan.csv': 'mine' }],
])('%s during a write leaves the folder as it was', async (signal, before) => {
  const folder = folderFor('stopped');
  for (const [name, text] of Object.entries(before)) fs.writeFileSync(join(folder, name), text);
  const items = scratch.write('long.csv', HEADER + 'A,1000,10,2\n'.repeat(100_000));
  const child = spawn(process.execPath, [MAIN, 'solve', items, '-o', join(folder, 'plan.csv'), '--force']);
  const exit = once(child, 'exit');
  while (child.exitCode === null && fs.readdirSync(folder).length === Object.keys(before).length) await setTimeout(5);
  child.kill(signal);
  expect([await exit, contentsOf(folder)]).toEqual([[null, signal], before]);
});

test('a site that cannot be written whole changes nothing', () => {
  const folder = folderFor('site');
  fs.writeFileSync(join(folder, 'functions.js'), 'mine');
  expect(withoutRoom('site', '--url', 'https://example.com', '-o', folder, '--force').status).toBe(1);
  expect(contentsOf(folder)).toEqual({ 'functions.js': 'mine' });
});

test.each([
  ['solve', 'A3'],
  ['report', 'B7'],
])('%s warns of a text that it cuts to fit a cell', (command, cell) => {
  const items = scratch.write('long-name.csv', `${HEADER}A,1000,10,2\n${'🔩'.repeat(20_000)},500,10,2\n`);
  const path = scratch.path(`cut-${command}.xlsx`);
  expect(sscm(command, items, '-o', path).stderr).toMatch(new RegExp(`warning: .*in ${cell} was cut to the 32,767`));
  const texts = openXlsx(fs.readFileSync(path)).sheets.flatMap(({ cells }) => cells.map(({ value }) => value));
  expect(texts).toContain('🔩'.repeat(16_383));
});
