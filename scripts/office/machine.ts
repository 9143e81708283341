// The computer that is set up for Excel, and the note of what was changed on it.
import { spawnSync, type SpawnSyncReturns, type StdioOptions } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly root: string;
  readonly home: string;
  readonly env: NodeJS.ProcessEnv;
}

export const THIS_MACHINE: Machine = { platform: process.platform, root: '/', home: homedir(), env: process.env };

export function runOn({ env }: Machine, [program, ...given]: string[], stdio?: StdioOptions): SpawnSyncReturns<string> {
  return spawnSync(program!, given, { env, stdio, encoding: 'utf8' });
}

/** What "npm start" changed of the things that all add-ins share. */
export interface Changes {
  /** The fingerprint of the certificate that it made. */
  readonly certificate?: string;
  readonly runtimeLogging?: boolean;
}

const noteOn = ({ home }: Machine): string => join(home, '.sscm-sideload.json');

export function changesOn(machine: Machine): Changes {
  try {
    return { ...JSON.parse(readFileSync(noteOn(machine), 'utf8')) };
  } catch {
    // Without a readable note, nothing counts as ours.
    return {};
  }
}

export function note(machine: Machine, changes: Changes): void {
  const json = JSON.stringify({ ...changesOn(machine), ...changes });
  if (json === '{}') rmSync(noteOn(machine), { force: true });
  else writeFileSync(noteOn(machine), json);
}
