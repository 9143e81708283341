import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serveFolder } from '../../src/cli/serve';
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

describe('a rebuild under a running server', () => {
  const folder = scratch.path('rebuilt');
  const write = (name, content) => writeFileSync(join(folder, name), content);
  let server;
  beforeEach(async () => {
    mkdirSync(folder);
    write('functions.js', 'first');
    write('part.1.js', 'first part');
    ({ server } = await serveFolder(folder, 0));
  });
  afterEach(() => {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function fetched(path, headers = {}) {
    const request = get({ host: '127.0.0.1', port: server.address().port, path, headers, agent: false });
    const [response] = await once(request, 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  test('serves changed and new files whole, also to a browser that holds the old ones', async () => {
    const cached = { 'If-None-Match': (await fetched('/functions.js')).headers.etag };
    expect((await fetched('/functions.js', cached)).status).toBe(304);
    write('functions.js', 'second, and longer');
    write('part.2.js', 'second part');
    expect(await fetched('/functions.js?v=2', cached)).toMatchObject({
      body: 'second, and longer',
      headers: { 'cache-control': 'no-cache' },
    });
    expect((await fetched('/part.2.js')).body).toBe('second part');
  });

  test('serves the last build while the folder is gone, and its parts to a pane that stays open', async () => {
    rmSync(folder, { recursive: true });
    expect((await fetched('/functions.js')).body).toBe('first');
    mkdirSync(folder);
    write('functions.js', '2nd');
    expect([(await fetched('/functions.js')).body, (await fetched('/part.1.js')).body]).toEqual(['2nd', 'first part']);
  });

  test('never serves a file that is half written', async () => {
    write('functions.js', 'sec');
    server.once('request', () => write('functions.js', 'second'));
    const { body } = await fetched('/functions.js');
    expect([body, (await fetched('/functions.js')).body]).toEqual(['first', 'second']);
  });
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
