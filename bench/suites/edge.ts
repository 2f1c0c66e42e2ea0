// The free tier of Cloudflare Workers gives a request 10 ms of CPU, so the service is measured in Cloudflare's runtime.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { existsSync } from "node:fs";
import { MapGen, Wfc } from "gloam";
import service from "gloam/edge";
import { bundle } from "../../scripts/_bundle.ts";
import type { Server } from "../../tests/support/server.ts";
import { startWorkerd } from "../../tests/support/workerd.ts";
import type { Figure } from "../harness.ts";

const BUDGET_MS = 10;
const FRESH_STARTS = 3;
const WARM_UPS = 20;
const SAMPLES = 21;
const FORMATS = ["text", "ansi", "html", "png", "xp", "tmj"];

/** Linux tells how long a thread has run, whatever else the machine does. Elsewhere the wall clock bounds it. */
const HAS_CPU_CLOCK = existsSync("/proc/self/schedstat");
const UNIT = HAS_CPU_CLOCK ? "ms of CPU" : "ms";

async function clock({ pid }: Server): Promise<number> {
  if (!HAS_CPU_CLOCK) return performance.now();
  // The count is brought up to date when the thread falls asleep.
  await new Promise((resolve) => setTimeout(resolve, 2));
  return parseInt(Deno.readTextFileSync(`/proc/${pid}/schedstat`)) / 1e6;
}

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1];

/** The cost of one request, HTTP included. Its answer must be that of this process. */
async function timeRequest(server: Server, path: string): Promise<number> {
  const start = await clock(server);
  const response = await fetch(server.origin + path, { headers: { "accept-encoding": "identity" } });
  const bytes = await response.bytes();
  const time = await clock(server) - start;
  equal(response.status, 200);
  deepEqual(bytes, await (await service.fetch(new Request(server.origin + path))).bytes());
  return time;
}

async function inWorkerd<A>(code: string, work: (server: Server) => Promise<A>): Promise<A> {
  const server = await startWorkerd(code);
  try {
    return await work(server);
  } finally {
    await server.stop();
  }
}

async function first(code: string, path: string): Promise<number> {
  const times: number[] = [];
  for (let seed = 0; seed < FRESH_STARTS; seed++) {
    times.push(await inWorkerd(code, (server) => timeRequest(server, `${path}&seed=${seed}`)));
  }
  return median(times);
}

async function warm(server: Server, path: string): Promise<number> {
  const times: number[] = [];
  for (let seed = 0; seed < WARM_UPS + SAMPLES; seed++) times.push(await timeRequest(server, `${path}&seed=${seed}`));
  return median(times.slice(WARM_UPS));
}

export default async function* (): AsyncGenerator<Figure> {
  const { code, gzipped } = await bundle({ path: "lib/host/edge/mod.ts" });
  yield { work: "Edge bundle, minified and gzipped", value: gzipped / 1000, unit: "KB" };
  const rehearsed = await bundle({ path: "examples/cloudflare/worker.ts" });

  const requests = [
    ...Object.keys(MapGen.generators).map((kind) => [`${kind} 80x50, json`, `/map?kind=${kind}`]),
    ...FORMATS.map((format) => [`caves 80x50, ${format}`, `/map?kind=caves&format=${format}`]),
    ...["caves", "overland"].map((kind) => [`${kind} chunk, json`, `/chunk?kind=${kind}`]),
  ];
  const designs = [
    ...["rooms", "bsp", "caves", "maze"].map((kind) => [`${kind} 80x50, 3 locks`, `/map?kind=${kind}&locks=3`]),
    ["rooms 80x50, corridors of 3", "/map?kind=rooms&corridorWidth=3"],
    ...["json", "html"].map((format) => [`hex caves 80x50, ${format}`, `/map?kind=caves&hex=oddQ&format=${format}`]),
    ...["json", ...FORMATS].map((format) => [`dungeon 80x50, ${format}`, `/map?kind=dungeon&format=${format}`]),
    ...Wfc.sampleNames.flatMap((kind) => [
      [`${kind} 80x50, json`, `/map?kind=${kind}`],
      [`${kind} 50x30, json`, `/map?kind=${kind}&width=50&height=30`],
    ]),
  ];
  // One isolate serves every kind and format, as a deployed one does.
  const server = await startWorkerd(code);
  try {
    for (const [name, path] of designs) {
      yield { work: `workerd, ${name}, warm`, value: await warm(server, path), unit: UNIT, atMost: BUDGET_MS };
    }
    for (const [name, path] of requests) {
      yield { work: `workerd, ${name}, first request`, value: await first(code, path), unit: UNIT };
      yield { work: `workerd, ${name}, first after rehearsal`, value: await first(rehearsed.code, path), unit: UNIT };
      yield { work: `workerd, ${name}, warm`, value: await warm(server, path), unit: UNIT, atMost: BUDGET_MS };
    }
  } finally {
    await server.stop();
  }
}
