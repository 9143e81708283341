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
      customfunctions: '1.2',
      delayforcelledit: '1.1',
    }),
  };
  const context = Object.fromEntries(Object.entries(answers).map(([getter, answer]) => [getter, () => answer]));
  const succeed = (callback) => callback({ toArray: () => [0] });
  const external = {
    // The last part starts the runtime of custom functions.
    GetHostInfo: () => 'Excel$Win32$16.01$en-US$$$disableLogging$2',
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent: (id, target, handler, callback) => succeed(callback),
    Execute: (id, parameters, callback) => succeed(callback),
  };
  Object.defineProperty(page, 'external', { value: external });

  const executeAsync = async (data, flags, request) =>
    JSON.parse(await page.excelRequest(JSON.stringify(request.Body), flags));
  page.connectToExcel = () =>
    page.Office.onReady(() => {
      page.OfficeExtension.SessionBase._overrideSession = {
        _resolveRequestUrlAndHeaderInfo: () => Promise.resolve(null),
        _createRequestExecutorOrNull: () => ({ executeAsync }),
      };
      const messages = page.OSF.DDA.RichApi.richApiMessageManager;
      const register = messages.register.bind(messages);
      page.messageHandlers = [];
      messages.register = (handler) => (page.messageHandlers.push(handler), register(handler));
    });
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

/** Sends the message by which Excel calls a function. */
export function invokeFunction({ messageHandlers }, message) {
  for (const handler of messageHandlers) handler({ entries: [{ messageCategory: 1, messageType: 1000, message }] });
}
