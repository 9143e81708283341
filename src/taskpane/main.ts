import { Session } from '../hosts/excel/session';
import { ExcelWorkbook } from '../hosts/excel/workbook';
import { fault } from '../model/issues';
import { sentenceOf } from '../present/wording';
import { showPane } from './Pane';
import { messageOf, WAITING } from './use-workbook';

const container = document.getElementById('pane')!;

function say(text: string): void {
  container.querySelector('p')!.textContent = text;
}

/** Older versions of Excel give only a theme's colours. */
function officeIsDark(): boolean | undefined {
  try {
    const green = /^#?[\da-f]{2}([\da-f]{2})[\da-f]{2}$/i.exec(Office.context.officeTheme.bodyBackgroundColor)?.[1];
    return green ? parseInt(green, 16) < 128 : undefined;
  } catch {
    // Office.js throws where Excel reports no theme. The system's applies then.
    return undefined;
  }
}

async function start(): Promise<void> {
  if (typeof Office === 'undefined')
    return say('Office.js could not be loaded from Microsoft. Check your connection, then reopen the pane.');
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel)
    return say('This page is the SSCM pane, and runs inside Excel. Without Excel, open playground.html beside it.');
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.12')) return say(sentenceOf(fault('excel-too-old')));
  const session = new Session();
  const stopSaying = session.onWaiting(() => say(WAITING));
  const workbook = await ExcelWorkbook.connect(session);
  stopSaying();
  showPane(container, workbook, officeIsDark());
}

start().catch((error: unknown) => say(messageOf(error)));
