import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** A folder that stays the same for this long is taken to be written. */
const SETTLE_MILLISECONDS = 200;

export interface SiteFile {
  readonly content: Buffer;
  readonly version: string;
}

/** Each file's version, by its path in the folder. */
function versionsIn(folder: string): [name: string, version: string][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((name) => {
    const file = statSync(join(folder, name));
    const hidden = name.split(sep).some((part) => part.startsWith('.'));
    return file.isFile() && !hidden ? [[name, `${file.size}-${file.mtimeMs}`]] : [];
  });
}

/**
 * A folder's files, held in memory, so that a rebuild can neither cut one short nor take one away.
 * The files of earlier builds stay, because a pane that is open still loads its parts by their old names.
 */
export class SiteFiles {
  private readonly files = new Map<string, SiteFile>();
  private listing = '';
  private updating: Promise<void> | undefined;

  constructor(private readonly folder: string) {
    this.take(versionsIn(folder));
  }

  /** Only listed files have a path, so none can lead outside the folder. */
  async at(path: string): Promise<SiteFile | undefined> {
    await (this.updating ??= this.update().finally(() => (this.updating = undefined)));
    return this.files.get(path);
  }

  private async update(): Promise<void> {
    try {
      const versions = versionsIn(this.folder);
      if (String(versions) === this.listing) return;
      await setTimeout(SETTLE_MILLISECONDS);
      this.take(versions);
    } catch {
      // A build is removing or holding files. The last one serves until the next request.
    }
  }

  private take(versions: [name: string, version: string][]): void {
    const read = versions.map(([name, version]) => ({ name, version, content: readFileSync(join(this.folder, name)) }));
    if (String(versionsIn(this.folder)) !== String(versions)) return;
    for (const { name, ...file } of read) this.files.set(`/${name.split(sep).join('/')}`, file);
    this.listing = String(versions);
  }
}
