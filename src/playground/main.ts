import { loadFunctions } from '../functions/metadata';
import { CustomFunctionsRuntime } from '../hosts/univer/functions';
import { modelSheet } from '../present/sheets/builders/model';
import { showPane } from '../taskpane/Pane';
import { showFileBar } from './FileBar';
import { openGrid } from './grid';
import { SavedWork } from './saved-work';

const pane = document.getElementById('pane')!;
const savedWork = new SavedWork();

/** Loads the very script that Excel loads, over a stand-in for the part of Office.js that it needs. */
function loadAddIn(): Promise<CustomFunctionsRuntime> {
  const runtime = new CustomFunctionsRuntime();
  Object.assign(globalThis, { CustomFunctions: runtime });
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: 'functions.js' });
    script.onload = () => resolve(runtime);
    script.onerror = () => reject(new Error('functions.js is missing.'));
    document.head.append(script);
  });
}

async function start(): Promise<void> {
  const [functions, runtime, saved] = await Promise.all([loadFunctions(), loadAddIn(), savedWork.load()]);
  const workbook = openGrid('grid', functions, runtime, saved?.book);
  if (saved) {
    const active = workbook.book.getSheetByName(saved.activeSheet);
    if (active) workbook.book.setActiveSheet(active);
  } else {
    const blank = workbook.book.getActiveSheet();
    await workbook.addSheet(modelSheet('Example', '', '6.1'));
    workbook.book.deleteSheet(blank);
  }
  savedWork.follow(workbook);
  showFileBar(document.getElementById('files')!, workbook, savedWork);
  showPane(pane, workbook);
  // The grid is a canvas, so this is how scripts and tests reach its cells.
  Object.assign(globalThis, { univerAPI: workbook.api, sscmWorkbook: workbook });
}

start().catch((error: unknown) => {
  pane.querySelector('p')!.textContent =
    `The playground could not start (${String(error)}). It must be served, as "npm start" or "sscm serve" does, not opened as a file.`;
  // Saved work that cannot be opened must not lock the user out.
  const clear = Object.assign(document.createElement('button'), { textContent: 'Clear the saved work' });
  clear.onclick = () => void savedWork.clear().then(() => location.reload());
  pane.querySelector('p')!.append(' ', clear);
});
