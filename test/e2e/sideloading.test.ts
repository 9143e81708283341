// "npm start" and "npm stop", on computers that are only folders.
import { readdirSync } from 'node:fs';
import { start, stop } from '../../scripts/office/commands';
import { TestMachine } from '../support/excel/machine';
import { scratchFolder } from '../support/scratch';

let machine;
let said;
jest.mock('office-addin-dev-certs', () => ({
  getHttpsServerOptions: () => machine.devCerts.getHttpsServerOptions(),
  isCaCertificateInstalled: (evenIfExpired) => machine.devCerts.isCaCertificateInstalled(evenIfExpired),
  uninstallCaCertificate: () => machine.devCerts.uninstallCaCertificate(),
}));

const machines = scratchFolder();
const site = scratchFolder();
const CLEAN = { sideloaded: false, logging: false, trusted: false };

beforeEach(() => {
  const hear = (text) => Boolean((said += `${text}\n`));
  for (const stream of ['log', 'error'] as const) jest.spyOn(console, stream).mockImplementation(hear);
  jest.spyOn(process.stderr, 'write').mockImplementation(hear);
});
afterEach(() => jest.restoreAllMocks());

async function started(fault = '') {
  [said, machine.env.FAULT] = ['', fault];
  const { server, ok } = await start(machine, { site: site.folder, port: 0, https: true, excel: true });
  expect(server.listening).toBe(true);
  server.close();
  return ok;
}

function stopped(fault = '', certificate = false) {
  [said, machine.env.FAULT] = ['', fault];
  return stop(machine, { certificate });
}

describe.each(['win32', 'darwin'])('with Excel on %s', (platform) => {
  beforeEach(() => (machine = new TestMachine(machines.folder, platform)));

  test('stop undoes all that two starts did', async () => {
    expect([await started(), await started()]).toEqual([true, true]);
    expect(said).toMatch(/SSCM is sideloaded/);
    expect(machine.state).toEqual({ sideloaded: true, logging: platform === 'win32', trusted: true });
    expect([await stopped(), machine.state]).toEqual([true, CLEAN]);
    const files = readdirSync(machine.home, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
    expect(files).toEqual([]);
  });

  test.each(['launch', 'silent', 'offline'])(
    'a failed sideload (%s) is told, and the playground offered',
    async (fault) => {
      expect(await started(fault)).toBe(false);
      expect(said).toMatch(/Sideloading failed[^]*https:\/\/localhost:\d+\/playground/);
      expect(said).not.toMatch(/is sideloaded/);
    },
  );

  test('a declined certificate leaves the playground, without one', async () => {
    expect([await started('declined'), machine.state]).toEqual([false, CLEAN]);
    expect(said).toMatch(/Unable to install[^]*http:\/\/localhost:\d+\/playground/);
  });

  test('a certificate that was there before stays, unless its removal is asked for', async () => {
    machine.devCerts.getHttpsServerOptions();
    await started();
    expect([await stopped(), machine.state]).toEqual([true, { ...CLEAN, trusted: true }]);
    expect(said).toMatch(/certificate stays.*--certificate/);
    expect([await stopped('', true), machine.state]).toEqual([true, CLEAN]);
  });

  test('an add-in that came later keeps its place and the certificate', async () => {
    await started();
    machine.sideloadAnother();
    expect([await stopped(), machine.state, machine.addInCount]).toEqual([true, { ...CLEAN, trusted: true }, 1]);
  });
});

describe.each(['win32', 'darwin', 'linux'])('on %s', (platform) => {
  beforeEach(() => (machine = new TestMachine(machines.folder, platform)));

  test('an expired certificate is removed', async () => {
    machine.devCerts.getHttpsServerOptions();
    machine.letCertificateExpire();
    expect([await stopped(), machine.state]).toEqual([true, CLEAN]);
  });

  test('a stop that is refused says so, and the next one finishes', async () => {
    await started();
    expect(await stopped('locked')).toBe(false);
    expect(said).toMatch(platform === 'win32' ? /still sideloaded[^]*still on[^]*still installed/ : /still installed/);
    expect([await stopped(), machine.state]).toEqual([true, CLEAN]);
  });
});

test('logging that was on before stays on', async () => {
  machine = new TestMachine(machines.folder, 'win32');
  machine.turnLoggingOn();
  await started();
  expect([await stopped(), machine.state]).toEqual([true, { ...CLEAN, logging: true }]);
  expect(said).toMatch(/logging stays on/);
});
