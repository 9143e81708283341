import AxeBuilder from '@axe-core/playwright';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { serveFolder } from '../../../src/cli/serve';
import { chromiumPath } from '../../support/programs';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** The production build on loopback, and a Chromium to open it in. */
export async function startBrowser() {
  const { server, url } = await serveFolder(join(__dirname, '../../../dist'), 0);
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET });

  /** A page that records its errors and requests, and is refused everything outside the build. */
  async function newPage(options = {}) {
    const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, ...options });
    const page = await context.newPage();
    const seen = { errors: [], requests: [], outside: [] };
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => seen.errors.push(String(error.stack ?? error)));
    page.on('console', (message) => message.type() === 'error' && seen.errors.push(message.text()));
    context.on('request', (request) => seen.requests.push(request.url()));
    await context.route(
      (address) => address.origin !== url,
      (route) => {
        seen.outside.push(route.request().url());
        return route.abort();
      },
    );
    return { page, seen };
  }

  async function stop() {
    await browser.close();
    server.close();
  }
  return { url, newPage, stop };
}

/** Clicks a button of the pane, and waits for the message that the action ends with. */
export async function act(page, button, outcome) {
  await page.getByRole('button', { name: button, exact: true }).click();
  await page.locator('#pane footer').getByText(outcome).waitFor();
}

export const openTab = (page, name) => page.locator('#pane').getByRole('tab', { name, exact: true }).click();

export async function eventually(read, isReady) {
  for (let tries = 0; ; tries++) {
    const value = await read();
    if (isReady(value) || tries === 300) return value;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

/** What axe finds serious or critical in the pane, once its transitions have ended. */
export async function seriousFindings(page) {
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { violations } = await new AxeBuilder({ page }).include('#pane').analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}
