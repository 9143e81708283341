import { readFileSync } from 'node:fs';
import { actAsExcel, OFFICE_CDN, officeFile } from '../../support/excel/boot';
import { requestHandler } from '../../support/excel/protocol';

/** Opens the pane's own page over Microsoft's office.js, which then talks to a test workbook. */
export async function openPane({ page, url }, host, excel = {}) {
  await page.exposeFunction('excelRequest', requestHandler(host));
  await page.addInitScript(actAsExcel, excel);
  await page.route(`${OFFICE_CDN}**`, (route) => {
    const file = route.request().url();
    const connect = file.endsWith('/office.js') ? '\n;connectToExcel();' : '';
    return route.fulfill({ contentType: 'text/javascript', body: readFileSync(officeFile(file), 'utf8') + connect });
  });
  await page.goto(`${url}/taskpane.html`);
}
