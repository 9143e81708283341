import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expectRefusal, serving, sscm } from '../support/cli';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

describe('sscm serve', () => {
  let server;
  beforeAll(async () => (server = await serving()));
  afterAll(() => server.stop());

  async function answerTo(path) {
    const [response] = await once(get({ host: '127.0.0.1', port: server.port, path, agent: false }), 'response');
    return response.resume();
  }

  test('serves the metadata with the headers that Excel needs', async () => {
    expect(await answerTo('/functions.json')).toMatchObject({
      statusCode: 200,
      headers: { 'content-type': 'application/json', 'access-control-allow-origin': '*' },
    });
  });

  test.each(['/../package.json', '/%2e%2e/package.json', '/..%2fpackage.json', '/assets/../../package.json', '/%'])(
    'serves nothing for %s',
    async (path) => {
      expect((await answerTo(path)).statusCode).toBe(404);
    },
  );

  test('says when its port is taken', () =>
    expectRefusal(sscm('serve', '--port', String(server.port)), /the port is in use/));
});

describe('sscm site', () => {
  const SITE = 'https://tools.example.com/planning/sscm/';

  test('writes a site in which every address is its own', () => {
    const folder = scratch.path('site');
    expect(sscm('site', '--url', SITE, '-o', folder).status).toBe(0);
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'));
    expect(files.filter((name) => read(name).includes('localhost'))).toEqual([]);

    const addresses = [...(read('manifest.xml') + read('functions.json')).matchAll(/"(https:[^"#]+)#?(\w*)"/g)];
    expect(addresses.length).toBeGreaterThan(30);
    for (const [, address, entry] of addresses) {
      expect(address.slice(0, SITE.length)).toBe(SITE);
      expect(read(address.slice(SITE.length))).toContain(entry && `id="${entry}"`);
    }
    expectRefusal(sscm('site', '--url', SITE, '-o', folder), /is not empty/);
  });

  test.each(['http://tools.example.com', 'tools.example.com', 'https://tools.example.com/?a=1'])(
    'refuses %s',
    (url) => {
      expectRefusal(sscm('site', '--url', url, '-o', scratch.path('refused')), /https:\/\/|plain folder/);
      expect(existsSync(scratch.path('refused'))).toBe(false);
    },
  );
});
