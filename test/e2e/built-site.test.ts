import { DOMParser } from '@xmldom/xmldom';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { implementations, METADATA, readProjectFile, ROOT, SSCM } from '../support/add-in';
import { elements } from '../support/xlsx';

const SITE = 'https://localhost:3000/';
const manifest = new DOMParser().parseFromString(readProjectFile('dist/manifest.xml'), 'text/xml');
const attributes = (name, within = manifest) => elements(within, '*').flatMap((node) => node.getAttribute(name) ?? []);
const { functions } = METADATA;

describe('functions.json', () => {
  test('every id is associated, and equals its name', () => {
    expect([...implementations.keys()].sort()).toEqual(functions.map(({ id }) => id).sort());
    expect(functions.map(({ name }) => name)).toEqual(functions.map(({ id }) => id));
  });

  test('rich values are allowed, without the flag for errors that would crash Excel 2021 beside it', () => {
    expect(METADATA).toEqual({ allowCustomDataForDataTypeAny: true, functions });
  });

  test.each(functions)('$id has help, and declares its ranges', ({ id, description, helpUrl, parameters, result }) => {
    for (const text of [description, ...parameters.map((each) => each.description)])
      expect(text).toMatch(/^\S.{10,254}$/);
    expect(helpUrl).toBe(`${SITE}help.html#${id}`);
    expect(readProjectFile('dist/help.html')).toContain(`id="${id}"`);
    for (const { name, dimensionality = 'scalar', repeating = false } of parameters) {
      const isRange =
        /^(inputs|items|retailers|defaults|history|suppliers|open_orders|forecast|policies|points|outputs|names|steps|alphas|cuts|prices|\w*values)$/.test(
          name,
        ) ||
        (name === 'output' && /^(SOLVE|COST|REORDER)/.test(id));
      expect({ name, dimensionality, repeating }).toEqual({
        name,
        dimensionality: isRange ? 'matrix' : 'scalar',
        repeating: name === 'changes' || name === 'choices' || id === 'DEFUZZ',
      });
    }
    expect(result.dimensionality ?? 'scalar').toBe(
      /^(DEFUZZ|MEMBERSHIP|SEEK|BREAKEVEN|VERSION)$/.test(id) ? 'scalar' : 'matrix',
    );
  });
});

describe('the manifest', () => {
  test('every resource id resolves, and every resource is used', () => {
    expect(new Set(attributes('resid'))).toEqual(new Set(attributes('id', elements(manifest, 'Resources')[0])));
    expect(attributes('resid').filter((id) => id.length > 32)).toEqual([]);
  });

  test('every address is a file of the build', () => {
    const addresses = attributes('DefaultValue').filter((value) => value.includes('://'));
    expect(addresses.length).toBeGreaterThan(8);
    expect(
      addresses.filter((url) => !url.startsWith(SITE) || !existsSync(join(ROOT, 'dist', url.slice(SITE.length)))),
    ).toEqual([]);
  });

  test('the runtime, the page, the function file and the button share one page', () => {
    const [runtime, page, file, action] = ['Runtime', 'Page', 'FunctionFile', 'Action'].map(
      (name) => elements(manifest, name)[0],
    );
    const ids = [
      runtime.getAttribute('resid'),
      ...attributes('resid', page),
      file.getAttribute('resid'),
      ...attributes('resid', action),
    ];
    expect(ids).toEqual(Array(4).fill('Pane.Url'));
    expect(runtime.getAttribute('lifetime')).toBe('long');
  });

  test('it, the package and VERSION() state one version', async () => {
    const { version } = JSON.parse(readProjectFile('package.json'));
    expect([await SSCM.VERSION(), elements(manifest, 'Version')[0].textContent]).toEqual([version, `${version}.0`]);
  });
});

test("the pane's page loads Office.js from Microsoft, and then the functions", () => {
  const scripts = [...readProjectFile('dist/taskpane.html').matchAll(/<script[^>]* src="([^"]+)"/g)].map(
    ([, source]) => source,
  );
  expect(scripts).toEqual([
    'https://appsforoffice.microsoft.com/lib/1/hosted/office.js',
    'functions.js',
    expect.stringMatching(/^taskpane\./),
  ]);
});

test('functions.js is under 190 KB gzipped, and holds none of the UI', () => {
  expect(gzipSync(readProjectFile('dist/functions.js')).length).toBeLessThan(190_000);
  expect(readProjectFile('dist/functions.js')).not.toMatch(/react\.element|fui-|createElement/);
});

test('the notices cover what is bundled', () => {
  for (const name of ['react', '@fluentui/react-button', 'hucre', 'fflate', 'fastest-levenshtein']) {
    expect(readProjectFile('dist/THIRD-PARTY-NOTICES.txt')).toContain(`\n${name} `);
  }
});

test('the site has a privacy page, which the help page links', () => {
  expect(readProjectFile('dist/privacy.html')).toContain('<h1>Privacy</h1>');
  expect(readProjectFile('dist/help.html')).toContain('href="privacy.html"');
});
