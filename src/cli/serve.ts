import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { unescape } from 'node:querystring';
import { InputError } from '../model/errors';
import { builtSite } from './built-site';
import { SiteFiles } from './site-files';

const LOOPBACK = '127.0.0.1';
export const DEFAULT_PORT = 3000;

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html;charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain;charset=utf-8',
  '.xml': 'text/xml',
};

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

async function answer(files: SiteFiles, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [asked = ''] = (request.url ?? '').split('?');
  if (asked === '/') return void response.writeHead(302, { Location: 'playground.html' }).end();
  const path = unescape(extname(asked) ? asked : `${asked}.html`);
  const file = await files.at(path);
  if (!file) return void response.writeHead(404).end();
  const type = TYPES[extname(path)] ?? 'application/octet-stream';
  const headers = {
    'Access-Control-Allow-Origin': '*',
    // Office shows no icon that it may not cache.
    'Cache-Control': type.startsWith('image/') ? 'max-age=3600' : 'no-cache',
    ETag: `W/"${file.version}"`,
  };
  if (request.headers['if-none-match'] === headers.ETag) return void response.writeHead(304, headers).end();
  response
    .writeHead(200, { ...headers, 'Content-Type': type, 'Content-Length': file.content.length })
    .end(file.content);
}

/** Serves a folder on loopback, and follows its rebuilds. */
export async function serveFolder(
  folder: string,
  port: number,
  certificate?: Certificate,
): Promise<{ server: Server; url: string }> {
  const files = new SiteFiles(folder);
  const listener: RequestListener = (request, response) => void answer(files, request, response);
  const server = certificate ? createSecureServer(certificate, listener) : createServer(listener);
  await once(server.listen(port, LOOPBACK), 'listening');
  return { server, url: `${certificate ? 'https' : 'http'}://localhost:${(server.address() as AddressInfo).port}` };
}

export function portOf(port: string): number {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`The port is "${port}"; it must be a whole number up to 65535.`);
  return Number(port);
}

export async function serveCommand({ port, cert, key }: { port: string; cert?: string; key?: string }): Promise<void> {
  if (!cert !== !key) throw new InputError('Give --cert and --key together.');
  const { url } = await serveFolder(
    builtSite(),
    portOf(port),
    cert && key ? { cert: readFileSync(cert), key: readFileSync(key) } : undefined,
  );
  console.log(`The playground is at ${url}/playground.html\nPress Ctrl+C to stop.`);
}
