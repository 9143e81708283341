import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pythonWith, sofficePath } from '../../support/programs';

/** See libreoffice.py for the shape of the jobs. */
export function recalculate(jobs) {
  return new Promise((resolve, reject) => {
    const script = [join(__dirname, 'libreoffice.py'), sofficePath()];
    const python = execFile(pythonWith('uno'), script, { maxBuffer: 2 ** 28 }, (error, output) =>
      error ? reject(error) : resolve(JSON.parse(output)),
    );
    python.stdin.end(JSON.stringify(jobs));
  });
}
