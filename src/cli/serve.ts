import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError } from '../model/errors';
import { builtSite } from './built-site';

const LOOPBACK = '127.0.0.1';
export const DEFAULT_PORT = 3000;

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** Serves a folder on loopback. Its files are listed once, at the start, so no address can lead outside it. */
export async function serveFolder(
  folder: string,
  port: number,
  certificate?: Certificate,
): Promise<{ server: Server; url: string }> {
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*'),
  });
  const listener: RequestListener = (request, response) =>
    request.url === '/'
      ? void response.writeHead(302, { Location: 'playground.html' }).end()
      : files(request, response);
  const server = certificate ? createSecureServer(certificate, listener) : createServer(listener);
  await once(server.listen(port, LOOPBACK), 'listening');
  return { server, url: `${certificate ? 'https' : 'http'}://localhost:${(server.address() as AddressInfo).port}` };
}

export async function serveCommand({ port, cert, key }: { port: string; cert?: string; key?: string }): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`The port is "${port}"; it must be a whole number up to 65535.`);
  if (!cert !== !key) throw new InputError('Give --cert and --key together.');
  const { url } = await serveFolder(
    builtSite(),
    Number(port),
    cert && key ? { cert: readFileSync(cert), key: readFileSync(key) } : undefined,
  );
  console.log(`The playground is at ${url}/playground.html\nPress Ctrl+C to stop.`);
}
