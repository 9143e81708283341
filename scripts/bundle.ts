import { promisify } from 'node:util';
import webpack, { type Compilation, type Configuration, type Stats } from 'webpack';
import configurations from '../webpack.config';

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function bundledPackages({ modules }: Compilation): string[] {
  const files = [...modules].flatMap((module) => module.nameForCondition() ?? []);
  return [...new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []))];
}

/** Bundles one part of the site into dist/, and gives the folders of the packages that went into it. */
export async function bundle(part: string): Promise<string[]> {
  const compiler = webpack(configurations.find(({ name }: Configuration) => name === part));
  let packages: string[] = [];
  compiler.hooks.thisCompilation.tap('bundledPackages', (compilation) =>
    compilation.hooks.afterChunks.tap('bundledPackages', () => (packages = bundledPackages(compilation))),
  );
  const stats: Stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors()) throw new Error(stats.toString('errors-warnings'));
  if (stats.hasWarnings()) console.warn(stats.toString('errors-warnings'));
  return packages;
}
