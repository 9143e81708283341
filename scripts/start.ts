// npm start [-- --https] [-- --port N]: serves the build, and sideloads it where Excel is installed.
import { parseArgs } from 'node:util';
import { builtSite } from '../src/cli/built-site';
import { fail } from '../src/cli/failure';
import { DEFAULT_PORT, serveCommand, serveFolder } from '../src/cli/serve';
import { excelIsInstalled, runDebugging } from './office';

async function start(): Promise<void> {
  const { https, port } = parseArgs({ options: { https: { type: 'boolean' }, port: { type: 'string' } } }).values;
  // The manifest names port 3000, so another port is for the playground alone.
  const sideload = port === undefined && excelIsInstalled();
  if (!sideload && !https) return serveCommand({ port: port ?? String(DEFAULT_PORT) });

  const { getHttpsServerOptions } = await import('office-addin-dev-certs');
  const { url } = await serveFolder(builtSite(), Number(port ?? DEFAULT_PORT), await getHttpsServerOptions());
  console.log(`The add-in is served at ${url}, and the playground at ${url}/playground.html\nPress Ctrl+C to stop.`);
  if (!sideload) return;
  const sideloaded = await runDebugging('start manifest.xml desktop --app excel --no-debug');
  console.log(
    sideloaded
      ? '"npm stop" removes the add-in from Excel.'
      : 'Sideloading failed. See docs/getting-started.md for the steps by hand.',
  );
}

start().catch(fail);
