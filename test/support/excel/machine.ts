// A computer with Excel, made of a folder and of stand-ins for the programs that set it up. No real one is on its PATH.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readProjectFile } from '../add-in';

const MANIFEST = readProjectFile('manifest.xml');
const ID = /<Id>(.+)<\/Id>/.exec(MANIFEST)[1];

/** Every stand-in runs this, so it uses nothing from outside. The registry is a folder: keys hold files for values. */
function standIn(fs, { basename, dirname, join }, paths, [, program, ...given]) {
  const put = (file, text) => (fs.mkdirSync(dirname(file), { recursive: true }), fs.writeFileSync(file, text));
  const fault = process.env.FAULT;
  const programs = {
    reg([verb, key, , value = '']) {
      const path = join(paths.registry, ...key.split('\\'), value && `=${value}`);
      if (!fs.existsSync(path) || (verb === 'delete' && fault === 'locked')) return 1;
      if (verb === 'delete') return fs.rmSync(path, { recursive: true });
      for (const name of fs.readdirSync(path).filter((each) => each.startsWith('=')))
        console.log(`    ${name.slice(1)}    REG_SZ    ${fs.readFileSync(join(path, name))}\r`);
    },
    // Like office-addin-debugging 7.0.0, it exits with 0 whatever happens.
    npx() {
      if (fault === 'offline') return 1;
      if (paths.logging) put(join(paths.logging, '=(Default)'), 'C:\\Temp\\OfficeAddins.log.txt');
      if (fault !== 'silent') put(paths.registration, paths.entry);
      if (fault === 'launch') console.error('Error: Unable to start debugging.');
    },
    security: () => (fs.existsSync(paths.trust) ? 0 : 44),
    sudo: ([, script]) => (fault === 'locked' || basename(script) !== paths.uninstall ? 1 : fs.rmSync(paths.trust)),
  };
  process.exitCode = programs[basename(program)](given);
}

function put(file, text, options = {}) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, options);
}

export class TestMachine {
  readonly root;
  readonly home;
  readonly env;
  private expired = false;
  private readonly paths;
  private readonly addIns;

  constructor(
    folder,
    readonly platform,
  ) {
    const root = (this.root = mkdtempSync(join(folder, platform)));
    this.home = join(root, 'home');
    this.env = { PATH: join(root, 'bin') };
    const windows = platform === 'win32';
    this.addIns = windows
      ? join(root, 'registry/HKCU/SOFTWARE/Microsoft/Office/16.0/Wef/Developer')
      : join(this.home, 'Library/Containers/com.microsoft.Excel/Data/Documents/wef');
    this.paths = {
      registry: join(root, 'registry'),
      logging: windows && join(this.addIns, 'RuntimeLogging'),
      registration: join(this.addIns, windows ? `=${ID}` : `${ID}.manifest.xml`),
      entry: windows ? 'C:\\My Files\\sscm\\manifest.xml' : MANIFEST,
      trust: join(
        root,
        platform === 'linux' ? 'usr/local/share/ca-certificates/office-addin-dev-certs/ca.crt' : 'trust',
      ),
      uninstall: platform === 'linux' ? 'uninstall_linux.sh' : 'uninstall.sh',
    };
    for (const made of ['home', 'Applications/Microsoft Excel.app', 'registry/HKCR/Excel.Application/CLSID'])
      mkdirSync(join(root, made), { recursive: true });
    const script = `(${standIn})(require('fs'), require('path'), ${JSON.stringify(this.paths)}, process.argv)`;
    for (const program of ['npx', 'reg', 'security', 'sudo'])
      put(join(root, 'bin', program), `#!${process.execPath}\n${script}`, { mode: 0o755 });
  }

  get state() {
    const { registration, logging, trust } = this.paths;
    return {
      sideloaded: existsSync(registration),
      logging: logging && existsSync(logging),
      trusted: existsSync(trust),
    };
  }
  get addInCount() {
    return readdirSync(this.addIns, { withFileTypes: true }).filter((entry) => entry.isFile()).length;
  }

  sideloadAnother() {
    if (this.platform === 'win32') put(join(this.addIns, '=another-id'), 'C:\\another\\manifest.xml');
    else put(join(this.addIns, 'manifest.xml'), '<Id>another-id</Id>');
  }
  letCertificateExpire() {
    this.expired = true;
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 2 * 86_400_000);
  }
  turnLoggingOn() {
    put(join(this.paths.logging, '=(Default)'), 'C:\\mine.txt');
  }

  /** What stands in for office-addin-dev-certs. Its certificates last a day, and only this folder trusts them. */
  readonly devCerts = {
    getHttpsServerOptions: () => {
      const [cert, key] = ['ca.crt', 'localhost.key'].map((name) => join(this.home, '.office-addin-dev-certs', name));
      if (!existsSync(cert)) {
        mkdirSync(dirname(cert), { recursive: true });
        const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost';
        execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'pipe' });
      }
      if (this.env.FAULT === 'declined') throw new Error('Unable to install the CA certificate.');
      put(this.paths.trust, '');
      return { cert: readFileSync(cert), key: readFileSync(key) };
    },
    isCaCertificateInstalled: (evenIfExpired) => this.state.trusted && (evenIfExpired || !this.expired),
    uninstallCaCertificate: () => this.env.FAULT === 'locked' || rmSync(this.paths.trust),
  };
}
