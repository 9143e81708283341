// The package, installed away from the checkout as its users install it.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readProjectFile, ROOT } from '../support/add-in';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';

jest.setTimeout(1_200_000);

const scratch = scratchFolder();
const { version } = JSON.parse(readProjectFile('package.json'));
// npm hands its own settings down to scripts, and the installs here must not inherit this project's.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(command|package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (cwd, program, ...given) => execFileSync(program, given, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  const [{ filename }] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch.folder));
  return scratch.path(filename);
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = scratch.path('repository');
  const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files.filter((each) => existsSync(join(ROOT, each))))
    cpSync(join(ROOT, file), join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=SSCM', '-c', 'user.email=sscm@example.com', 'commit', '-m', 'Test');
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  ['tarball', tarball],
  ['git URL', gitUrl],
])('installed from its %s', (name, source) => {
  const folder = scratch.path(name);
  const sscm = (...given) => run(folder, join(folder, 'node_modules/.bin/sscm'), ...given);

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
  });

  test('the command solves, reports and writes a site', () => {
    expect(sscm('--version')).toBe(`${version}\n`);
    expect(sscm('--help')).toMatch(/solve[^]*report[^]*serve[^]*site/);
    expect(sscm('solve', '--example', '6.1')).toContain('75,699.77');
    sscm('report', '--example', '7.1', '--model', 'L1', '-o', 'plan.xlsx');
    expect(openXlsx(readFileSync(join(folder, 'plan.xlsx'))).named('sscm_total_cost')).toBeCloseTo(75487.52, 2);
    sscm('site', '--url', 'https://example.com/sscm', '-o', 'site');
    expect(readFileSync(join(folder, 'site/manifest.xml'), 'utf8')).toContain('https://example.com/sscm/functions.js');
    expect(existsSync(join(folder, 'site/playground.html'))).toBe(true);
    expect(readFileSync(join(folder, 'site/THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('\n@univerjs/core ');
    const site = join(folder, 'site');
    const files = readdirSync(site, { recursive: true, encoding: 'utf8' }).filter((file) => file.includes('.'));
    expect(files.filter((file) => readFileSync(join(site, file), 'utf8').includes('localhost'))).toEqual([]);
  });

  test('the library serves import and require, with its types', () => {
    const use = "console.log(solve(example('6.1'), 'B1').total_cost.toFixed(2));";
    const imported = "import { example, solve } from 'sscm';";
    const scripts = { 'a.mjs': imported, 'b.cjs': "const { example, solve } = require('sscm');" };
    for (const [file, first] of Object.entries(scripts)) {
      writeFileSync(join(folder, file), first + use);
      expect(run(folder, process.execPath, file)).toBe('75699.77\n');
    }
    const typed = `${imported}${use}\n// @ts-expect-error There is no such model.\nsolve(example(), 'B3');`;
    for (const file of ['c.mts', 'd.cts']) writeFileSync(join(folder, file), typed);
    expect(
      run(
        folder,
        join(ROOT, 'node_modules/.bin/tsc'),
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        'c.mts',
        'd.cts',
      ),
    ).toBe('');
  });

  test('the UI and the build tools stay out', () => {
    expect(['react', '@univerjs', 'webpack'].filter((each) => existsSync(join(folder, 'node_modules', each)))).toEqual(
      [],
    );
  });
});
