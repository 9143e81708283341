// Microsoft's development certificate for localhost, which every add-in of a user shares.
import { X509Certificate } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Certificate } from '../../src/cli/serve';
import { changesOn, type Machine, note, runOn } from './machine';
import { registrations } from './registration';

const AUTHORITY = 'Developer CA for Microsoft Office Add-ins';
const LINUX_COPIES = [
  'usr/local/share/ca-certificates/office-addin-dev-certs/ca.crt',
  'etc/ca-certificates/trust-source/anchors/office-addin-dev-certs-ca.crt',
];

const devCerts = (): Promise<typeof import('office-addin-dev-certs')> => import('office-addin-dev-certs');
const fileOn = ({ home }: Machine, name: string): string => join(home, '.office-addin-dev-certs', name);

function authorityOn(machine: Machine): X509Certificate | undefined {
  try {
    return new X509Certificate(readFileSync(fileOn(machine, 'ca.crt')));
  } catch {
    // It is missing or damaged, and so serves no add-in.
    return undefined;
  }
}

function isOurs(machine: Machine, authority: X509Certificate): boolean {
  return authority.fingerprint256 === changesOn(machine).certificate;
}

/** Installs or renews the certificate. One that was there before stays another add-in's, also once renewed. */
export async function trustedCertificate(machine: Machine): Promise<Certificate> {
  const before = authorityOn(machine);
  const ours = !before || isOurs(machine, before);
  try {
    return await (await devCerts()).getHttpsServerOptions();
  } finally {
    // The files are made even if the user declines to trust them.
    if (ours) note(machine, { certificate: authorityOn(machine)?.fingerprint256 });
  }
}

/** Microsoft's library overlooks an expired certificate everywhere but on Windows. */
async function isTrusted(machine: Machine): Promise<boolean> {
  if (machine.platform === 'win32') return (await devCerts()).isCaCertificateInstalled(true);
  if (machine.platform === 'darwin')
    return runOn(machine, ['security', 'find-certificate', '-c', AUTHORITY]).status === 0;
  return LINUX_COPIES.some((copy) => existsSync(join(machine.root, copy)));
}

async function distrust(machine: Machine): Promise<void> {
  if (machine.platform === 'win32') return (await devCerts()).uninstallCaCertificate();
  const [script, name] = machine.platform === 'darwin' ? ['uninstall.sh', AUTHORITY] : ['uninstall_linux.sh', 'ca.crt'];
  runOn(machine, ['sudo', 'sh', require.resolve(`office-addin-dev-certs/scripts/${script}`), name], 'inherit');
}

function reasonToKeep(machine: Machine): string | undefined {
  const authority = authorityOn(machine);
  if (authority && Date.parse(authority.validTo) < Date.now()) return undefined;
  if (!authority || !isOurs(machine, authority)) return 'another add-in may have installed it';
  return registrations(machine).some(({ ours }) => !ours) ? 'another add-in is sideloaded' : undefined;
}

/** Removes a certificate that has expired, or that only SSCM uses. `always` removes any. */
export async function removeCertificate(machine: Machine, always: boolean): Promise<string | undefined> {
  const trusted = await isTrusted(machine);
  const reason = always ? undefined : reasonToKeep(machine);
  if (reason)
    return trusted
      ? `The development certificate stays, since ${reason}. "npm stop -- --certificate" removes it.`
      : undefined;
  if (trusted) {
    await distrust(machine);
    if (await isTrusted(machine))
      throw new Error(`The certificate "${AUTHORITY}" could not be removed, and is still installed.`);
  }
  for (const name of ['ca.crt', 'localhost.crt', 'localhost.key']) rmSync(fileOn(machine, name), { force: true });
  note(machine, { certificate: undefined });
  return trusted ? 'The development certificate is removed.' : undefined;
}
