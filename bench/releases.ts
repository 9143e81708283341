// This version, and the earlier releases that SSCM_BASELINE names: folders of built checkouts, separated as in PATH.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const releaseIn = (folder) => ({
  folder,
  version: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version,
});

export const NOW = releaseIn(join(__dirname, '..'));
export const EARLIER = (process.env.SSCM_BASELINE?.split(delimiter) ?? []).map(releaseIn);
