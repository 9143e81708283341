// Where desktop Office lists sideloaded add-ins: the registry on Windows, and a folder of manifests on a Mac.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { changesOn, type Machine, note, runOn } from './machine';

const ADD_IN_ID = /<Id>(.+?)<\/Id>/.exec(readFileSync(join(__dirname, '../../manifest.xml'), 'utf8'))![1]!;
const DEVELOPER_KEY = 'HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer';
const LOGGING_KEY = `${DEVELOPER_KEY}\\RuntimeLogging`;

const reg = (machine: Machine, ...given: string[]): boolean => runOn(machine, ['reg', ...given]).status === 0;

export function excelIsInstalled(machine: Machine): boolean {
  if (machine.platform === 'darwin') return existsSync(join(machine.root, 'Applications/Microsoft Excel.app'));
  return machine.platform === 'win32' && reg(machine, 'query', 'HKCR\\Excel.Application\\CLSID');
}

export interface Registration {
  readonly ours: boolean;
  readonly remove: () => void;
}

function inRegistry(machine: Machine): Registration[] {
  const listing = runOn(machine, ['reg', 'query', DEVELOPER_KEY]).stdout ?? '';
  return [...listing.matchAll(/^ +(.+?) +REG_SZ +.+\.(?:xml|json|zip)\s*$/gim)].map(([, name]) => ({
    ours: name!.toLowerCase() === ADD_IN_ID,
    remove: () => {
      reg(machine, 'delete', DEVELOPER_KEY, '/v', name!, '/f');
      reg(machine, 'delete', `${DEVELOPER_KEY}\\${name}`, '/f');
    },
  }));
}

/** A manifest is known by its id, since every add-in calls its own manifest.xml. */
function inFolders({ home }: Machine): Registration[] {
  return ['Excel', 'Word', 'Powerpoint']
    .map((app) => join(home, `Library/Containers/com.microsoft.${app}/Data/Documents/wef`))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []))
    .filter((file) => /\.(xml|json)$/i.test(file))
    .map((file) => ({ ours: readFileSync(file, 'utf8').includes(ADD_IN_ID), remove: () => rmSync(file) }));
}

export function registrations(machine: Machine): Registration[] {
  if (machine.platform === 'win32') return inRegistry(machine);
  return machine.platform === 'darwin' ? inFolders(machine) : [];
}

export const isRegistered = (machine: Machine): boolean => registrations(machine).some(({ ours }) => ours);

export function unregister(machine: Machine): string {
  const found = registrations(machine).filter(({ ours }) => ours);
  if (found.length === 0) return 'SSCM is not sideloaded in desktop Excel.';
  for (const { remove } of found) remove();
  if (isRegistered(machine))
    throw new Error(`SSCM is still sideloaded. Delete the value ${ADD_IN_ID} in ${DEVELOPER_KEY}.`);
  return 'SSCM is removed from Excel, once Excel restarts.';
}

const isLogging = (machine: Machine): boolean => machine.platform === 'win32' && reg(machine, 'query', LOGGING_KEY);

/** Microsoft's tool turns logging on for every add-in, and never off. */
export function noteLoggingToCome(machine: Machine): void {
  if (machine.platform === 'win32' && !isLogging(machine)) note(machine, { runtimeLogging: true });
}

export function restoreLogging(machine: Machine): string | undefined {
  const logging = isLogging(machine);
  const byHand = `To turn it off, run: reg delete ${LOGGING_KEY} /f`;
  if (logging && !changesOn(machine).runtimeLogging)
    return `Office's runtime logging stays on, since it was on before. ${byHand}`;
  if (logging && !reg(machine, 'delete', LOGGING_KEY, '/f'))
    throw new Error(`Office's runtime logging is still on. ${byHand}`);
  note(machine, { runtimeLogging: undefined });
  return logging ? "Office's runtime logging is off again." : undefined;
}
