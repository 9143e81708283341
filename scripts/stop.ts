// npm stop: undoes what npm start set up for Excel.
import { fail } from '../src/cli/failure';
import { excelIsInstalled, runDebugging } from './office';

async function stop(): Promise<void> {
  if (excelIsInstalled() && !(await runDebugging('stop manifest.xml'))) process.exitCode = 1;
  const { uninstallCaCertificate, isCaCertificateInstalled } = await import('office-addin-dev-certs');
  if (isCaCertificateInstalled()) await uninstallCaCertificate();
  console.log('Nothing of SSCM is set up for Excel now. Press Ctrl+C where "npm start" runs, to stop the server.');
}

stop().catch(fail);
