const js = require('@eslint/js');
const officeAddins = require('eslint-plugin-office-addins');
const globals = require('globals');
const ts = require('typescript-eslint');
const es2020BuiltIns = require('./scripts/es2020-built-ins');

// A layer imports only the layers before it.
const LAYERS = [
  'model',
  'solver',
  'demand',
  'analysis',
  'import',
  'planning',
  'present',
  'library',
  'functions',
  'hosts',
  'taskpane',
  'playground',
  'cli',
];
const HOST_FREE_LAYERS = LAYERS.slice(0, LAYERS.indexOf('functions'));
const WORDLESS_LAYERS = LAYERS.slice(0, LAYERS.indexOf('present'));
// Reading solves nothing.
const ALSO_FORBIDDEN = { import: ['solver', 'analysis'] };
const HOST_GLOBALS = [
  'Office',
  'OfficeExtension',
  'Excel',
  'CustomFunctions',
  'window',
  'document',
  'process',
  'Buffer',
];

/** An import leaves its layer by as many steps up as its file lies deep. Fewer may reach a folder that has a layer's name. */
function layerRule(layer, depth) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...(ALSO_FORBIDDEN[layer] ?? [])];
  const patterns = later.map((name) => ({
    regex: `^(\\.\\./){${depth}}${name}(/|$)`,
    message: `${layer} may not use ${name}.`,
  }));
  patterns.push({ regex: '^hucre', message: 'Use hosts/xlsx/library.ts.' });
  const hostFree = HOST_FREE_LAYERS.includes(layer);
  if (hostFree) patterns.push({ regex: '^(node:|react|@univerjs|@fluentui)', message: `${layer} knows no host.` });
  return {
    files: [`src/${layer}/${'*/'.repeat(depth - 1)}*`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(hostFree ? HOST_GLOBALS : [])],
    },
  };
}
const layerRules = LAYERS.flatMap((layer) => [1, 2, 3, 4].map((depth) => layerRule(layer, depth)));

module.exports = ts.config(
  { ignores: ['dist', 'lib', 'coverage', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...layerRules,
  {
    files: WORDLESS_LAYERS.map((layer) => `src/${layer}/**`),
    ignores: ['src/model/issues.ts', 'src/model/errors.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[property.name=/^(message|notes)$/]',
          message: "Test an issue's code, not its words.",
        },
        {
          selector: 'NewExpression[callee.name=/^(InputError|NoSolutionError)$/] > :matches(Literal, TemplateLiteral)',
          message: 'Give the error a code, and its sentence a place in present/wording.',
        },
      ],
    },
  },
  // A plan's notes and an error's message are released as text, so this one file reaches up for the words.
  { files: ['src/model/issues.ts'], rules: { 'no-restricted-imports': 'off' } },
  {
    // All that Excel loads. The build checks the bundles too, but without types it cannot tell whose `at` is meant.
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/cli/**', 'src/playground/**', 'src/hosts/univer/**'],
    plugins: { sscm: { rules: { 'es2020-built-ins': es2020BuiltIns } } },
    rules: { 'sscm/es2020-built-ins': 'error' },
  },
  { files: ['src/hosts/xlsx/library.ts'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: ['src/hosts/excel/**'],
    plugins: { 'office-addins': officeAddins },
    rules: {
      'office-addins/call-sync-after-load': 'error',
      'office-addins/call-sync-before-read': 'error',
      'office-addins/load-object-before-read': 'error',
      'office-addins/no-empty-load': 'error',
      'office-addins/no-navigational-load': 'error',
    },
  },
  {
    // The metadata generator reads a range only from a literal any[][], and Excel's errors are no Error objects.
    files: ['src/functions/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/only-throw-error': 'off' },
  },
  {
    files: ['**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
