import { once } from 'node:events';
import { readFile } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

/** @typedef {import('node:http').Server} Server */

// An over-long link must reach the page, which can say what is wrong with it.
const MAX_HEADER_BYTES = 2 ** 21;

/** @param {Server} server */
export const portOf = (server) =>
  /** @type {import('node:net').AddressInfo} */ (server.address()).port;

/**
 * Serves a built site on loopback. Port 0 takes any free port.
 *
 * @param {{ folder: string, port: number }} options
 * @returns {Promise<Server>}
 */
export async function serve({ folder, port }) {
  const files = sirv(folder, {
    // Files are looked up on each request, so that a new build needs no restart.
    dev: true,
    etag: true,
    onNoMatch(_request, response) {
      response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' });
      // While the site is being rebuilt, there is not even a 404 page.
      readFile(join(folder, '404.html'), (_error, page) => response.end(page ?? 'Not found'));
    },
  });
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, files);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const port = portOf(server);
  await once(server.close(), 'close');
  return port;
}
