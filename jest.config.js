const { availableParallelism } = require('node:os');

const shared = {
  transform: {
    '\\.m?[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }],
  },
  // These ship only as ES modules. All after the first two are Univer's.
  transformIgnorePatterns: [
    '/node_modules/(?!(hucre|saxen|lodash-es|kdbush|franc-min|trigram-utils|n-gram|collapse-white-space)/)',
  ],
  // Looked up through the sandbox, Math would make the solver many times slower.
  sandboxInjectedGlobals: [
    'Math',
    'Number',
    'Infinity',
    'Array',
    'Object',
    'Map',
    'Set',
    'String',
    'Boolean',
    'Float64Array',
    'Error',
  ],
  roots: ['<rootDir>/src', '<rootDir>/test'],
};

module.exports = {
  testTimeout: 120_000,
  // Jest would leave one core of two idle.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // A worker's heap reaches a gigabyte, and freeing it takes most of the 500 ms after which Jest would report a leak.
  workerGracefulExitTimeout: 5000,
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['**/*.test.ts'], testPathIgnorePatterns: ['/test/e2e/'] },
    { ...shared, displayName: 'e2e', testMatch: ['**/test/e2e/**/*.test.ts'] },
  ],
};
