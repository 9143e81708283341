// Runs before the end-to-end tests, and says what to install for them.
import { chromiumPath, pythonWith, sofficePath } from '../support/programs';

const missing = [
  { found: chromiumPath(), what: 'Chromium', debian: 'chromium', setting: 'SSCM_CHROMIUM' },
  { found: sofficePath(), what: 'LibreOffice Calc', debian: 'libreoffice-calc', setting: 'SSCM_SOFFICE' },
  {
    found: pythonWith('uno'),
    what: "Python with LibreOffice's uno module",
    debian: 'python3-uno',
    setting: 'SSCM_PYTHON',
  },
].filter(({ found }) => !found);

for (const { what, debian, setting } of missing) {
  console.error(
    `The end-to-end tests need ${what}. Install it (Debian or Ubuntu: sudo apt-get install ${debian}), or set ${setting} to its path.`,
  );
}
process.exitCode = missing.length > 0 ? 1 : 0;
