import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { Failure } from "../api/failure.ts";
import { packageRoot } from "../package-root.ts";
import { isMissingPage } from "../site/missing-page.ts";
import { currentSite, REQUEST_HEADERS } from "../site/site.ts";
import { CACHE, contentSecurityPolicy, SECURITY_HEADERS } from "./headers.ts";

/** Must equal `assetPrefix` in next.config.mjs. An export moves the assets by replacing it. */
export const ASSET_PREFIX = "/errdex-assets";

/** No route has this path, so Next renders the whole not-found page on the server, which `notFound()` does not. */
export const NOT_FOUND_PATH = "/not-found";

/** Sets the headers that every route shares, and says whether the client's own copy is still good. */
function prepare(request: IncomingMessage, response: ServerResponse): boolean {
  const { revision, isStatic, library } = currentSite();
  const [path = "/", query = ""] = (request.url ?? "/").split("?");
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
  if (path.startsWith(`${ASSET_PREFIX}/`)) return false;

  const isRead = request.method === "GET" || request.method === "HEAD";
  const etag = `W/"${revision}"`;
  response.setHeader(
    "Cache-Control",
    !isRead ? CACHE.never : query === `v=${revision}` ? CACHE.forever : CACHE.checked,
  );
  if (isRead) response.setHeader("ETag", etag);
  // A 304 leaves out the policy, so that the cached page keeps the one that names its own nonce.
  if (isRead && request.headers["if-none-match"]?.includes(etag)) return true;

  const nonce = isStatic ? "" : randomBytes(16).toString("base64");
  const policy = contentSecurityPolicy(nonce ? [`'nonce-${nonce}'`] : []);
  response.setHeader("Content-Security-Policy", `${policy}; frame-ancestors 'none'`);
  Object.assign(request.headers, {
    "content-security-policy": policy,
    [REQUEST_HEADERS.nonce]: nonce,
    [REQUEST_HEADERS.path]: path,
  });
  if (isMissingPage(library, path)) request.url = NOT_FOUND_PATH;
  return false;
}

/** Serves the current site from the built pages. */
export async function startServer(port: number, host: string): Promise<{ server: Server; origin: string }> {
  Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  const app = next({ dir: packageRoot(), quiet: true });
  // Next announces its start on stdout even when quiet, and with --json that stream holds only the envelope.
  const { log } = console;
  console.log = () => undefined;
  await app.prepare().finally(() => {
    console.log = log;
  });
  const handle = app.getRequestHandler();
  const server = createServer((request, response) => {
    if (prepare(request, response)) response.writeHead(304).end();
    else handle(request, response).catch(() => response.destroy());
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const message = `Errdex cannot listen on ${host}:${port}: ${(error as Error).message}.`;
    throw new Failure("LISTEN_FAILED", message, "Choose another address with --port or --host.", { host, port });
  }
  const address = server.address();
  return {
    server,
    origin: `http://${host.includes(":") ? `[${host}]` : host}:${typeof address === "object" ? address?.port : port}`,
  };
}
