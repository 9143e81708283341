require('tsx/cjs');
const CopyPlugin = require('copy-webpack-plugin');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const TerserPlugin = require('terser-webpack-plugin');
const { Compilation, sources } = require('webpack');
const { FUNCTION_FILES, finishMetadata } = require('./scripts/metadata.ts');
const { notices } = require('./scripts/notices.ts');
const { helpPage } = require('./scripts/reference.ts');

/** Finishes functions.json, and writes the help page and the notices of all that was bundled. */
function generatedFiles(compiler) {
  compiler.hooks.thisCompilation.tap('generatedFiles', (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tapPromise({ name: 'generatedFiles', stage }, async (assets) => {
      const files = [...compilation.modules]
        .flatMap((module) => module.modules ?? module)
        .flatMap((module) => module.resource ?? []);
      if (assets['functions.json'])
        assets['functions.json'] = new sources.RawSource(finishMetadata(assets['functions.json'].source()));
      // Univer names localhost in two fallbacks that never apply here, and a deployed site is to hold no such address.
      for (const name of Object.keys(assets).filter((each) => /^playground.*\.js$/.test(each))) {
        compilation.updateAsset(
          name,
          (code) => new sources.RawSource(code.source().replaceAll('localhost', 'host.invalid')),
        );
      }
      compilation.emitAsset('help.html', new sources.RawSource(await helpPage()));
      compilation.emitAsset('THIRD-PARTY-NOTICES.txt', new sources.RawSource(notices(files)));
    });
  });
}

const page = (name) =>
  new HtmlPlugin({ filename: `${name}.html`, template: `src/${name}/${name}.html`, chunks: [name] });

module.exports = {
  mode: 'production',
  target: ['web', 'es2020'],
  entry: {
    functions: { import: FUNCTION_FILES, filename: 'functions.js' },
    taskpane: './src/taskpane/main.ts',
    playground: './src/playground/main.ts',
  },
  // Relative addresses, so that the site works under any path.
  output: { filename: '[name].[contenthash:8].js', publicPath: '', clean: true },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'], sideEffects: true },
    ],
  },
  optimization: { minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false })] },
  cache: { type: 'filesystem', buildDependencies: { config: [__filename] } },
  performance: false,
  stats: 'minimal',
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: 'functions.json' }),
    new MiniCssExtractPlugin({ filename: '[name].[contenthash:8].css' }),
    page('taskpane'),
    page('playground'),
    new CopyPlugin({ patterns: [{ from: 'assets/*.png' }, 'manifest.xml'] }),
    generatedFiles,
  ],
};
