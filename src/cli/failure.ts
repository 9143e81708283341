import { failed } from '../model/errors';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has the file open',
  EEXIST: 'the file exists already',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'this is a file, not a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than this system allows',
  EROFS: 'the disk is read-only',
  ELOOP: 'the symbolic links go round in a circle',
  EADDRINUSE: 'the port is in use. Stop the other program, or choose another with --port',
};

/** Ends the program with one plain line on standard error. */
export function fail(error: unknown): never {
  const { code = '', path, port, message } = error as NodeJS.ErrnoException & { port?: number };
  const cause = CAUSES[code];
  const hint = failed(error) && error.has('settled-by') ? ' The flag --column does that.' : '';
  console.error(`sscm: ${cause ? `${path ?? port ?? 'output'}: ${cause}.` : message}${hint}`);
  process.exit(1);
}
