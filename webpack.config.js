// The three parts of the site. scripts/build.ts runs those that are needed.
require('tsx/cjs');
const { join } = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const TerserPlugin = require('terser-webpack-plugin');
const { Compilation, sources } = require('webpack');
const { FUNCTION_FILES, finishMetadata } = require('./scripts/metadata.ts');
const { helpPage } = require('./scripts/reference.ts');

/** A plugin that edits the files of a part before they are minified. */
const editing = (edit) => (compiler) =>
  compiler.hooks.thisCompilation.tap('editing', (compilation) =>
    compilation.hooks.processAssets.tapPromise(
      { name: 'editing', stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
      async (assets) => edit(assets),
    ),
  );

async function finishFunctions(assets) {
  if (!assets['functions.json']) return;
  assets['functions.json'] = new sources.RawSource(finishMetadata(assets['functions.json'].source()));
  assets['help.html'] = new sources.RawSource(await helpPage());
}

// Univer names localhost in two fallbacks that never apply here, and a deployed site is to hold no such address.
function dropLocalhost(assets) {
  for (const name of Object.keys(assets).filter((each) => /^playground.*\.js$/.test(each)))
    assets[name] = new sources.RawSource(assets[name].source().replaceAll('localhost', 'host.invalid'));
}

const part = (name, entry, plugins) => ({
  name,
  mode: 'production',
  target: ['web', 'es2020'],
  entry: { [name]: entry },
  // Relative addresses, so that the site works under any path.
  output: { filename: '[name].[contenthash:8].js', publicPath: '' },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'], sideEffects: true },
    ],
  },
  optimization: { minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false })] },
  performance: false,
  plugins,
});

const page = (name, ...plugins) => ({
  ...part(name, `./src/${name}/main.ts`, [
    new HtmlPlugin({ filename: `${name}.html`, template: `src/${name}/${name}.html` }),
    new MiniCssExtractPlugin({ filename: '[name].[contenthash:8].css' }),
    ...plugins,
  ]),
  cache: {
    type: 'filesystem',
    cacheDirectory: join(__dirname, '.cache/webpack'),
    buildDependencies: { config: [__filename, join(__dirname, 'tsconfig.json')] },
  },
});

module.exports = [
  part('functions', { import: FUNCTION_FILES, filename: 'functions.js' }, [
    new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: 'functions.json' }),
    new CopyPlugin({ patterns: [{ from: 'assets/*.png' }, 'manifest.xml'] }),
    editing(finishFunctions),
  ]),
  page('taskpane'),
  page('playground', editing(dropLocalhost)),
];
