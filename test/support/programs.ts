import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function find(setting, names, elsewhere = []) {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return [process.env[setting], ...onPath, ...elsewhere].filter((path) => path && existsSync(path));
}

export const chromiumPath = () =>
  find(
    'SSCM_CHROMIUM',
    ['chromium', 'chromium-browser', 'google-chrome'],
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  )[0];

export const sofficePath = () =>
  find('SSCM_SOFFICE', ['soffice'], ['/Applications/LibreOffice.app/Contents/MacOS/soffice'])[0];

/** The first Python that has the module. The one on the PATH is often not the system's. */
export const pythonWith = (module) =>
  find('SSCM_PYTHON', ['python3'], ['/usr/bin/python3']).find(
    (python) => spawnSync(python, ['-c', `import ${module}`]).status === 0,
  );
