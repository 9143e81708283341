// The one way in which a command writes. A file is drafted beside its final place, and takes its name only when whole.
import { randomBytes } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { invalid } from '../../model/errors';

export type FileContent = string | Uint8Array | AsyncIterable<string | Uint8Array>;

export interface WriteOptions {
  readonly force?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const statOf = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false });
const entryOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

/** Refuses to replace what is there, unless forced. A link to nothing is there too. */
export function checkFree(path: string, { force }: WriteOptions): void {
  if (statOf(path)?.isDirectory()) throw invalid('output-is-folder', path);
  if (!force && entryOf(path)) throw invalid('output-exists', path);
}

/** Where a path leads, so that a symbolic link stays one. Its file need not exist yet. */
function targetOf(path: string): string {
  const place = join(realpathSync(dirname(path)), basename(path));
  return entryOf(place)?.isSymbolicLink() ? targetOf(resolve(dirname(place), readlinkSync(place))) : place;
}

function inherit(draft: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(draft, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
  chmodSync(draft, mode);
}

export class Drafts {
  private readonly files: { path: string; draft: string; target: string }[] = [];
  private readonly folders: string[] = [];

  constructor(private readonly options: WriteOptions) {}

  addFolder(path: string): void {
    const outermost = mkdirSync(path, { recursive: true });
    if (outermost !== undefined) this.folders.push(outermost);
  }

  async add(path: string, content: FileContent): Promise<void> {
    try {
      checkFree(path, this.options);
      const old = statOf(path);
      // A pipe or a device cannot be replaced, and has nothing to lose.
      if (old && !old.isFile()) return await writeFile(path, content);
      if (old) accessSync(path, constants.W_OK);
      const target = targetOf(path);
      const draft = join(dirname(target), `.sscm-${randomBytes(6).toString('hex')}.tmp`);
      // It is made and listed in one step, so that no signal can come between the two.
      closeSync(openSync(draft, 'wx', old ? 0o600 : 0o666));
      this.files.push({ path, draft, target });
      await writeFile(draft, content, { flag: 'r+', flush: true });
      if (old) inherit(draft, old);
    } catch (error) {
      // The user knows the file by its own name, not by the draft's.
      throw (error as NodeJS.ErrnoException).syscall ? Object.assign(error as Error, { path }) : error;
    }
  }

  commit(): void {
    for (const { path } of this.files) checkFree(path, this.options);
    for (const { path, draft, target } of this.files) {
      try {
        renameSync(draft, target);
      } catch (error) {
        throw Object.assign(error as Error, { path });
      }
      this.folders.length = 0;
    }
  }

  /** Removes whatever has not been committed. */
  discard(): void {
    for (const { draft } of this.files) rmSync(draft, { force: true });
    for (const folder of this.folders) rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes the files that `draft` adds. A failure or an interruption before the last is whole leaves all as it was. */
export async function writeTogether(options: WriteOptions, draft: (drafts: Drafts) => Promise<void>): Promise<void> {
  const drafts = new Drafts(options);
  const finish = (): void => {
    drafts.discard();
    process.off('exit', finish);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  // With its listener gone, the signal ends the program as it would have.
  const interrupt = (signal: NodeJS.Signals): void => {
    finish();
    process.kill(process.pid, signal);
  };
  process.on('exit', finish);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await draft(drafts);
    drafts.commit();
  } finally {
    finish();
  }
}

export function writeWhole(path: string, content: FileContent, options: WriteOptions): Promise<void> {
  return writeTogether(options, (drafts) => drafts.add(path, content));
}
