// What Microsoft's office.js expects of desktop Excel. Each function runs inside the page, so it uses nothing from outside.

export const OFFICE_CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';

/** The npm copy of a file of the CDN. */
export const officeFile = (url) => require.resolve(`@microsoft/office-js/dist/${url.slice(OFFICE_CDN.length)}`);

/** Runs before office.js loads. `excelRequest` is the page's way to the host. */
export function actAsExcel({ excelApi = '1.12', background = undefined } = {}) {
  const page = globalThis;
  const answers = {
    GetAppType: 1,
    GetSolutionRef: 'sscm',
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: 'en-US',
    GetAppDataLocale: 'en-US',
    GetDocUrl: '',
    GetAppCapabilities: 0,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: '',
    ...(background && { GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }) }),
    GetSettings: { Read: () => undefined },
    GetSupportedMatrix: JSON.stringify({
      excelapi: excelApi,
      sharedruntime: '1.1',
      customfunctionsruntime: '1.3',
      delayforcelledit: '1.1',
    }),
  };
  const context = Object.fromEntries(Object.entries(answers).map(([getter, answer]) => [getter, () => answer]));
  const succeed = (callback) => callback({ toArray: () => [0] });
  const external = {
    GetHostInfo: () => 'Excel$Win32$16.01$en-US$$$disableLogging$0',
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent: (id, target, handler, callback) => succeed(callback),
    Execute: (id, parameters, callback) => succeed(callback),
  };
  Object.defineProperty(page, 'external', { value: external });

  const executeAsync = async (data, flags, request) =>
    JSON.parse(await page.excelRequest(JSON.stringify(request.Body), flags));
  page.connectToExcel = async () => {
    await page.Office.onReady();
    page.OfficeExtension.SessionBase._overrideSession = {
      _resolveRequestUrlAndHeaderInfo: () => Promise.resolve(null),
      _createRequestExecutorOrNull: () => ({ executeAsync }),
    };
  };
}

/** Raises the event that Excel raises after an edit. */
export function reportChange() {
  const { OfficeExtension } = globalThis;
  const { eventMessageCategory: messageCategory, eventWorkbookId: targetId } = OfficeExtension.Constants;
  const message = JSON.stringify({ address: 'A1', changeType: 'RangeEdited', source: 'Local' });
  OfficeExtension._testTriggerRichApiMessageEvent({
    entries: [{ messageCategory, messageType: 10, targetId, message }],
  });
}
