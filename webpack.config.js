// The three parts of the site. scripts/build.ts runs those that are needed.
require('tsx/cjs');
const { join } = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const TerserPlugin = require('terser-webpack-plugin');
const { Compilation, DefinePlugin, ProvidePlugin, sources, WebpackError } = require('webpack');
const { FUNCTION_FILES, finishMetadata, omittedArguments } = require('./scripts/metadata.ts');
const { helpPage, privacyPage } = require('./scripts/reference.ts');
const { tooNewIn } = require('./scripts/webview.ts');

const TO_ES2020 = { loader: 'esbuild-loader', options: { target: 'es2020' } };
// The licences are in a file of their own.
const NO_COMMENTS = { format: { comments: false } };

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
  assets['privacy.html'] = new sources.RawSource(await privacyPage());
}

// Univer names localhost in two fallbacks that never apply here, and a deployed site is to hold no such address.
function dropLocalhost(assets) {
  for (const name of Object.keys(assets).filter((each) => /^playground.*\.js$/.test(each)))
    assets[name] = new sources.RawSource(assets[name].source().replaceAll('localhost', 'host.invalid'));
}

/** A plugin that fails the build if a finished script needs more than the oldest supported webview has. */
function checkWebview(compiler) {
  compiler.hooks.thisCompilation.tap('checkWebview', (compilation) =>
    compilation.hooks.afterProcessAssets.tap('checkWebview', (assets) => {
      for (const name of Object.keys(assets).filter((each) => each.endsWith('.js'))) {
        for (const finding of tooNewIn(assets[name].source().toString()))
          compilation.errors.push(new WebpackError(`${name} is too new for the oldest supported webview: ${finding}`));
      }
    }),
  );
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
      { test: /\.tsx?$/, use: TO_ES2020 },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'], sideEffects: true },
      // These have newer syntax.
      { test: /node_modules[\\/](hucre|tabster)[\\/].*js$/, use: TO_ES2020 },
      // It does not say that what is unused of it can be left out.
      { test: /node_modules[\\/]hucre[\\/]/, sideEffects: false },
    ],
  },
  optimization: {
    minimizer: [
      new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false, terserOptions: NO_COMMENTS }),
    ],
  },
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

// Only under a single entry module does webpack join the others into one scope, where a call between them is direct.
const functionsEntry = `data:text/javascript,${encodeURIComponent(FUNCTION_FILES.map((file) => `import ${JSON.stringify(file)};`).join(''))}`;

module.exports = [
  part('functions', { import: functionsEntry, filename: 'functions.js' }, [
    new CustomFunctionsMetadataPlugin({ input: FUNCTION_FILES, output: 'functions.json' }),
    new ProvidePlugin({ 'CustomFunctions.associate': [join(__dirname, 'src/functions/associate.ts'), 'associate'] }),
    new DefinePlugin({
      OMITTED_ARGUMENTS: DefinePlugin.runtimeValue(
        () => omittedArguments(CustomFunctionsMetadataPlugin.generateResults[FUNCTION_FILES].metadataJson),
        true,
      ),
    }),
    new CopyPlugin({ patterns: [{ from: 'assets/*.png' }, 'manifest.xml'] }),
    editing(finishFunctions),
    checkWebview,
  ]),
  page('taskpane', checkWebview),
  page('playground', editing(dropLocalhost)),
];
