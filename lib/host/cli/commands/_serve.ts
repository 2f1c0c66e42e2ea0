import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { make, type Service } from "../../edge/_service.ts";
import { integer, pathPrefix } from "../../_parameters.ts";
import { command, text } from "../_arguments.ts";
import { systemFailure } from "../_failure.ts";
import { demand } from "../_permissions.ts";

const side = integer(5, 4096);

const authorityOf = (host: string, port: number): string => `${host.includes(":") ? `[${host}]` : host}:${port}`;

/** The service reads no body, no host and only these headers. */
const CONDITIONS = ["if-match", "if-none-match"] as const;

function toRequest({ method, url = "/", headers }: IncomingMessage): Request {
  // `Request` refuses TRACE, which should get the same 405 as any other method.
  const init = { method: method === "TRACE" ? "UNSUPPORTED" : method, headers: new Headers() };
  for (const name of CONDITIONS) if (headers[name] !== undefined) init.headers.set(name, headers[name]);
  return new Request(url.startsWith("/") ? `http://localhost${url}` : url, init);
}

async function respond(service: Service, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const response = await service.fetch(toRequest(incoming));
  response.headers.forEach((value, name) => outgoing.setHeader(name, value));
  outgoing.writeHead(response.status).end(new Uint8Array(await response.arrayBuffer()));
}

export default command({
  operands: [],
  about: "Runs the edge service until it is interrupted. GET / describes the API.",
  flags: {
    port: {
      ...integer(0, 65535),
      short: "p",
      value: "N",
      about: "The port to listen on. 0 picks any free port.",
      default: 8000,
    },
    host: {
      ...text,
      value: "ADDRESS",
      about: "The address to listen on. 0.0.0.0 accepts other machines too.",
      default: "127.0.0.1",
    },
    "base-path": { ...pathPrefix, value: "PATH", about: "A prefix for all routes, such as /api." },
    "max-width": { ...side, value: "N", about: "The greatest width of a level.", default: 256 },
    "max-height": { ...side, value: "N", about: "The greatest height of a level.", default: 256 },
    "max-designed-cells": {
      ...integer(0, 0x400000),
      value: "N",
      about: "The greatest width times height with locks or wave function collapse.",
      default: 128 * 128,
    },
  },
  examples: ["gloam serve", "gloam serve --port 8080 --base-path /api --max-width 512"],
  run: async (values, _, io) => {
    const { port, host, "base-path": basePath, "max-width": maxWidth, "max-height": maxHeight } = values;
    const service = make({ basePath, maxWidth, maxHeight, maxDesignedCells: values["max-designed-cells"] });
    const action = `listen on ${authorityOf(host, port)}`;
    demand(action, { name: "net", host: authorityOf(host, port) });
    // The service never rejects, so a failure means that no `Request` could be made of what came.
    const server = createServer((incoming, outgoing) =>
      respond(service, incoming, outgoing).catch(() => outgoing.writeHead(400).end())
    );
    await once(server.listen(port, host), "listening").catch((error) => {
      throw systemFailure(action, error);
    });
    const stopped = new Promise((resolve) =>
      io.signal?.aborted ? resolve(0) : io.signal?.addEventListener("abort", resolve)
    );
    const root = `http://${authorityOf(host, (server.address() as AddressInfo).port)}${basePath ?? ""}`;
    await io.note(`Listening on ${root}/`);
    await io.note(`Try ${root}/map?kind=island&format=html`);
    await stopped;
    server.close();
    server.closeAllConnections();
    await once(server, "close");
  },
});
