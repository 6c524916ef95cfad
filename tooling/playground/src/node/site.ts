import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

/** The built page: plain files, which any static host can serve. */
export const SITE: string = join(import.meta.dirname, "../site");

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Serves the site on loopback, at `port` or else at any that is free. */
export async function serveSite(port: number): Promise<{ server: Server; address: string }> {
  const files = new Map(readdirSync(SITE).map((name) => [`/${name}`, readFileSync(join(SITE, name))]));
  const server = createServer(({ url = "/" }, response) => {
    const path = url.replace(/\?.*/, "").replace(/^\/$/, "/index.html");
    const body = files.get(path);
    const type = `${(body && TYPES[extname(path)]) ?? "text/plain"}; charset=utf-8`;
    response.writeHead(body ? 200 : 404, { "Content-Type": type }).end(body ?? "Not found");
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return serveSite(0);
    throw error;
  }
  return { server, address: `http://localhost:${(server.address() as AddressInfo).port}/` };
}
