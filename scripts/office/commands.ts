// What "npm start" and "npm stop" do. Each says what happened, and whether all of it succeeded.
import type { Server } from 'node:http';
import { type Certificate, serveFolder } from '../../src/cli/serve';
import { removeCertificate, trustedCertificate } from './certificate';
import type { Machine } from './machine';
import { excelIsInstalled, restoreLogging, unregister } from './registration';
import { sideload } from './sideload';

interface StartOptions {
  readonly site: string;
  readonly port: number;
  readonly https: boolean;
  /** Whether to sideload, if Excel is installed. */
  readonly excel: boolean;
}

async function succeeds(step: () => unknown, explain: (cause: string) => string = (cause) => cause): Promise<boolean> {
  try {
    await step();
    return true;
  } catch (error) {
    console.error(explain((error as Error).message.trim()));
    return false;
  }
}

/** Whatever fails on the way to Excel, the playground is served. */
export async function start(machine: Machine, options: StartOptions): Promise<{ server: Server; ok: boolean }> {
  const excel = options.excel && excelIsInstalled(machine);
  let certificate: Certificate | undefined;
  let ok = true;
  if (excel || options.https)
    ok = await succeeds(
      async () => (certificate = await trustedCertificate(machine)),
      (cause) => `${cause}\nWithout the certificate, Excel cannot load the add-in. The playground needs none.`,
    );
  const { server, url } = await serveFolder(options.site, options.port, certificate);
  if (excel && ok) {
    ok = await succeeds(
      () => sideload(machine),
      (cause) =>
        `Sideloading failed. ${cause}\nUse the playground, or add the add-in by hand: see docs/getting-started.md.`,
    );
    if (ok) console.log('SSCM is sideloaded, and Excel is opening. "npm stop" removes it.');
  }
  if (certificate) console.log(`The add-in is served at ${url}`);
  console.log(`The playground is at ${url}/playground.html\nPress Ctrl+C to stop.`);
  return { server, ok };
}

/** A step that fails does not keep the others from running. */
export async function stop(machine: Machine, { certificate }: { certificate: boolean }): Promise<boolean> {
  const steps = [unregister, restoreLogging, () => removeCertificate(machine, certificate)];
  let ok = true;
  for (const step of steps) {
    const done = await succeeds(async () => {
      const outcome = await step(machine);
      if (outcome) console.log(outcome);
    });
    ok &&= done;
  }
  console.log('Press Ctrl+C where "npm start" runs, to stop the server.');
  return ok;
}
