import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { actAsExcel, OFFICE_CDN, officeFile } from './boot';

// office.js cleans up on timers, which would otherwise fire after Jest has taken the suite apart.
const timers = [];
afterAll(() => timers.forEach(clearTimeout));

function untilSuiteEnds(timer) {
  timers.push(timer);
  return timer;
}

/** Loads Microsoft's office.js over the least page that it accepts, and returns that page's globals. */
export async function loadOfficeJs(excelRequest, excelApi) {
  const run = (url) => runInContext(readFileSync(officeFile(url), 'utf8'), page, { filename: url });
  const appendChild = (script) =>
    setImmediate(() => {
      run(script.src);
      script.onload();
    });
  const officeScript = { src: `${OFFICE_CDN}office.js`, getAttribute: () => null };
  const ignore = () => undefined;
  const page = createContext({
    excelRequest,
    console,
    performance,
    setTimeout: (...given) => untilSuiteEnds(setTimeout(...given)),
    setInterval: (...given) => untilSuiteEnds(setInterval(...given)),
    clearTimeout,
    clearInterval,
    addEventListener: ignore,
    location: new URL('https://localhost:3000/taskpane.html'),
    history: {},
    navigator: { userAgent: '' },
    document: {
      readyState: 'complete',
      body: {},
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore }),
      getElementsByTagName: (name) => (name === 'script' ? [officeScript] : [{ appendChild }]),
    },
  });
  runInContext(`window = self = top = parent = globalThis; (${actAsExcel})(${JSON.stringify({ excelApi })})`, page);
  run(officeScript.src);
  await page.connectToExcel();
  return page;
}
