// Recalculates the live workbook in LibreOffice for the reference cases, and counts how often it finds their optimum:
// npx tsx scripts/handoff-agreement.ts typed|exported [every so many cases] [kind…]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BOUGHT_KINDS, CHAIN_KINDS, exported, sampleOf, typedIn } from '../test/e2e/support/agreement';

const [way, every = '1', ...named] = process.argv.slice(2);
const run = { typed: typedIn, exported }[way];
if (!run) throw new Error(`The way is "${way}"; it must be typed or exported.`);
const kinds = named.length > 0 ? named : [...CHAIN_KINDS, ...BOUGHT_KINDS];

async function main() {
  const folder = mkdtempSync(join(tmpdir(), 'sscm-'));
  let files = 0;
  const save = (bytes) => {
    const path = join(folder, `${++files}.xlsx`);
    writeFileSync(path, bytes);
    return path;
  };
  const cases = sampleOf(kinds, Number(every));
  const verdicts = await run(cases, save).finally(() => rmSync(folder, { recursive: true }));
  const tallies = kinds.map((kind) => {
    const own = verdicts.filter((_, index) => cases[index].kind === kind);
    const count = (agrees, flagged) => own.filter((each) => each.agrees === agrees && each.flagged === flagged).length;
    return {
      kind,
      cases: own.length,
      right: count(true, false),
      rightButFlagged: count(true, true),
      missedAndFlagged: count(false, true),
      missedInSilence: count(false, false),
    };
  });
  console.table(tallies);
  process.exitCode = tallies.some(({ missedInSilence }) => missedInSilence > 0) ? 1 : 0;
}

void main();
