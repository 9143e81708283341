// What earlier releases stored. Each file was made by the release that its folder names, from made-up data.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ROOT } from './add-in';

export const RELEASES = ['1.0.0', '1.1.0'];

export const fixturePath = (release, file) => join(ROOT, 'test/fixtures', release, file);
export const fixtureJson = (release, file) => JSON.parse(readFileSync(fixturePath(release, file), 'utf8'));

/**
 * The record in the database of the 1.1.0 playground, after the pane had made a model sheet and each kind of plan:
 * a list with its savings and a budget, a list joined to a history, a history alone, and retailers.
 */
export const SAVED_WORK = JSON.parse(gunzipSync(readFileSync(fixturePath('1.1.0', 'saved-work.json.gz'))));

/** Every number that a formula of those sheets showed, by sheet and cell. */
export const FIGURES = fixtureJson('1.1.0', 'figures.json');
