import AxeBuilder from '@axe-core/playwright';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { serveFolder } from '../../../src/cli/serve';
import { ROOT } from '../../support/add-in';
import { chromiumPath } from '../../support/programs';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/**
 * The production build on loopback, and a Chromium for one test file to open it in.
 * A test fails if its page reports an error or asks for anything outside the build.
 */
export function browserOnBuild() {
  let server, url, browser, context, seen;
  beforeAll(async () => {
    ({ server, url } = await serveFolder(join(ROOT, 'dist'), 0));
    browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET });
  });
  afterEach(async () => {
    await context.close();
    expect({ errors: seen.errors, outside: seen.outside }).toEqual({ errors: [], outside: [] });
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  /** The test's page, which records its errors and requests, and is refused everything outside the build. */
  async function newPage(options = {}) {
    context = await browser.newContext({ viewport: { width: 1440, height: 860 }, ...options });
    const page = await context.newPage();
    seen = { errors: [], requests: [], outside: [] };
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
    return { page, url, requests: seen.requests };
  }
  return { newPage };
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

/** What axe finds serious or critical in a part of the page, once its transitions have ended. */
export async function seriousFindings(page, part = '#pane') {
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { violations } = await new AxeBuilder({ page }).include(part).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}
