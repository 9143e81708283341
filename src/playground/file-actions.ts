// Files are read and written here in the page, and are sent nowhere.
import { download } from '../hosts/download';
import { MAX_FILE_BYTES } from '../hosts/files/table-file';
import { describeSheets } from '../hosts/univer/describe';
import type { UniverWorkbook } from '../hosts/univer/workbook';
import { HostError, stopIfCancelled } from '../hosts/workbook';
import { failed, invalid } from '../model/errors';
import { listOf } from '../model/text';
import type { Notice } from '../taskpane/use-task';

const DOWNLOAD_NAME = 'sscm-playground.xlsx';

async function openFile(workbook: UniverWorkbook, file: File, signal: AbortSignal): Promise<string> {
  if (file.size > MAX_FILE_BYTES) throw invalid('file-too-large', MAX_FILE_BYTES);
  const { sheetsOfFile } = await import(/* webpackChunkName: "open-file" */ './file-sheets');
  const bytes = await file.arrayBuffer().catch(() => {
    throw invalid('browser-cannot-read');
  });
  const { sheets, remarks } = await sheetsOfFile(file.name, new Uint8Array(bytes), await workbook.outline());
  stopIfCancelled(signal);
  for (const sheet of sheets) await workbook.addSheet(sheet);
  await workbook.select({ sheet: sheets[0]!.name, range: 'A1' });
  const names = listOf(sheets.map(({ name }) => `"${name}"`));
  return [`Opened ${file.name} as the sheet${sheets.length > 1 ? 's' : ''} ${names}.`, ...remarks].join(' ');
}

/** A file that cannot be read does not hold the others back. */
export async function openFiles(
  workbook: UniverWorkbook,
  files: readonly File[],
  signal: AbortSignal,
): Promise<Notice> {
  const reports: string[] = [];
  let intent: Notice['intent'] = 'success';
  for (const file of files) {
    try {
      reports.push(await openFile(workbook, file, signal));
    } catch (error) {
      if (!failed(error)) throw error;
      reports.push(`${file.name} was not opened: ${error.message}`);
      intent = 'error';
    }
  }
  return { intent, text: reports.join(' ') };
}

export async function downloadWorkbook(workbook: UniverWorkbook, signal: AbortSignal): Promise<Notice> {
  const { writeXlsx } = await import(/* webpackChunkName: "write-file" */ '../hosts/xlsx/write');
  if (!(await workbook.calculated())) throw new HostError('The workbook is still calculating. Try again in a moment.');
  const { bytes } = await writeXlsx(await describeSheets(workbook), true);
  stopIfCancelled(signal);
  download(bytes, DOWNLOAD_NAME);
  return { intent: 'success', text: `Downloaded ${DOWNLOAD_NAME}: every sheet as values, with its charts.` };
}
