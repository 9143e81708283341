// npm run build [-- PART…]: builds the parts that lib/ and dist/ lack. Any change to the sources discards them all first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dependencies } from '../package.json';
import { fingerprint } from './fingerprint';
import { notices } from './notices';

const PARTS = ['library', 'functions', 'taskpane', 'playground'];
const SOURCES = [
  'src',
  'scripts',
  'assets',
  'manifest.xml',
  'package.json',
  'node_modules/.package-lock.json',
  'tsconfig.json',
  'tsconfig.lib.json',
  'webpack.config.js',
];
const OUTPUTS = ['lib', 'dist'];
const RECORD = '.cache/build.json';

interface BuildRecord {
  readonly sources: string;
  readonly outputs: string;
  /** For each part that is built, the folders of the packages that it bundles. */
  readonly parts: Record<string, string[]>;
}

/** The parts of the last build, unless their sources or their own files have changed since. */
function freshParts(sources: string): BuildRecord['parts'] {
  const last: BuildRecord | undefined = existsSync(RECORD) ? JSON.parse(readFileSync(RECORD, 'utf8')) : undefined;
  if (last?.sources === sources && last.outputs === fingerprint(OUTPUTS)) return last.parts;
  for (const path of [RECORD, ...OUTPUTS]) rmSync(path, { recursive: true, force: true });
  return {};
}

/** One file starts in half the time of hundreds. The special functions alone are 150 files, so they go into it too. */
async function bundleCommand(): Promise<void> {
  const external = Object.keys(dependencies).filter((name) => !name.startsWith('@stdlib/'));
  const { build: bundle } = await import('esbuild');
  await bundle({
    entryPoints: ['src/cli/main.ts'],
    outfile: 'lib/cli/main.js',
    bundle: true,
    platform: 'node',
    target: 'node20',
    external,
  });
}

async function compileLibrary(): Promise<string[]> {
  const tsc = [require.resolve('typescript/bin/tsc'), '--project', 'tsconfig.lib.json'];
  const [status] = await once(spawn(process.execPath, tsc, { stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new Error('The library did not compile.');
  await bundleCommand();
  return [];
}

async function build(wanted: string[]): Promise<void> {
  const unknown = wanted.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  const sources = fingerprint(SOURCES);
  const parts = freshParts(sources);
  const missing = wanted.filter((part) => !parts[part]);
  if (missing.length === 0) return console.log('The build is up to date.');

  console.log(`Building: ${missing.join(', ')}.`);
  await Promise.all(
    missing.map(async (part) => {
      parts[part] = await (part === 'library' ? compileLibrary() : (await import('./bundle')).bundle(part));
    }),
  );
  if (existsSync('dist')) writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(Object.values(parts).flat()));
  const record: BuildRecord = { sources, outputs: fingerprint(OUTPUTS), parts };
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, JSON.stringify(record));
}

process.chdir(join(__dirname, '..'));
build(process.argv.length > 2 ? process.argv.slice(2) : PARTS).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
