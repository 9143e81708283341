import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function loadCases(name) {
  return JSON.parse(readFileSync(join(__dirname, '../cases', `${name}.json`), 'utf8'));
}

/** The first data set of the paper, from the reference cases rather than from the product. */
export const PAPER = loadCases('paper')[0].inputs;

export function relativeError(actual, expected) {
  return Math.abs(actual - expected) / (Math.abs(expected) || 1);
}
