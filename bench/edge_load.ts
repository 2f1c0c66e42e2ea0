// deno run -A bench/edge_load.ts [seconds]
// Keeps the edge service busy over loopback, in workerd and then under `deno serve`. It fails on any wrong answer,
// and if the server's memory is still growing in the last third of the run.
import { generators } from "gloam/edge";
import { bundle } from "../scripts/_bundle.ts";
import { ROOT } from "../scripts/_files.ts";
import { type Server, startDenoServe } from "../tests/support/server.ts";
import { startWorkerd } from "../tests/support/workerd.ts";

const ENTRY = "lib/host/edge/mod.ts";
/** Cloudflare's limit. With no limit, V8 doubles its nursery now and then, and the process grows though nothing is kept. */
const HEAP_LIMIT = ["--max-heap-size=128"];
const CLIENTS = 8;
const SAMPLES = 30;
/** The peak of the last third may be this many times that of the middle third. The first third is for warming up. */
const FLAT = 1.1;
const KINDS = Object.keys(generators);
const FORMATS = ["json", "text", "ansi", "html", "png", "xp"];

/** Every request has its own seed. One in eleven is for a chunk, and one in thirteen has locks, and one in 101 is a mistake. */
function requestOf(index: number): { readonly path: string; readonly status: number } {
  const common = `seed=${index}&format=${FORMATS[index % FORMATS.length]}`;
  if (index % 101 === 0) return { path: `/map?${common}&width=0`, status: 400 };
  if (index % 11 === 0) {
    return { path: `/chunk?${common}&x=${index}&kind=${index % 5 ? "caves" : "overland"}`, status: 200 };
  }
  return { path: `/map?${common}&kind=${KINDS[index % KINDS.length]}&locks=${index % 13 === 0 ? 2 : 0}`, status: 200 };
}

async function isAnswered({ origin }: Server, index: number): Promise<boolean> {
  const { path, status } = requestOf(index);
  const response = await fetch(origin + path, { headers: { "accept-encoding": "identity" } });
  return (await response.bytes()).length > 0 && response.status === status;
}

async function residentMegabytes({ pid }: Server): Promise<number> {
  const kibibytes = await Deno.readTextFile(`/proc/${pid}/status`).then(
    (status) => status.split("VmRSS:")[1],
    async () =>
      new TextDecoder().decode(
        (await new Deno.Command("ps", { args: ["-o", "rss=", "-p", `${pid}`] }).output()).stdout,
      ),
  );
  return parseInt(kibibytes) * 1024 / 1e6;
}

async function load(name: string, server: Server, seconds: number): Promise<void> {
  const latencies: number[] = [];
  const memory: number[] = [];
  const idle = await residentMegabytes(server);
  let sent = 0;
  let errors = 0;
  const client = async (): Promise<void> => {
    while (memory.length < SAMPLES) {
      const start = performance.now();
      if (!await isAnswered(server, sent++).catch(() => false)) errors++;
      latencies.push(performance.now() - start);
    }
  };
  const watch = async (): Promise<void> => {
    while (memory.length < SAMPLES) {
      await new Promise((resolve) => setTimeout(resolve, 1000 * seconds / SAMPLES));
      memory.push(await residentMegabytes(server));
    }
  };
  const start = performance.now();
  await Promise.all([watch(), ...Array.from({ length: CLIENTS }, client)]);
  const rate = 1000 * sent / (performance.now() - start);
  latencies.sort((a, b) => a - b);
  const quantiles = [0.5, 0.99].map((share) => `${latencies[Math.floor(share * sent)].toFixed(1)} ms`);
  const peaks = [0, 1, 2].map((third) => Math.max(...memory.slice(third * SAMPLES / 3, (third + 1) * SAMPLES / 3)));
  const isFlat = peaks[2] <= FLAT * peaks[1];
  const megabytes = `${[idle, ...peaks].map(Math.round).join(", ")} MB: ${isFlat ? "flat" : "**growing**"}`;
  console.log(`| ${[name, sent, errors, Math.round(rate), ...quantiles, megabytes].join(" | ")} |`);
  if (errors > 0 || !isFlat) Deno.exitCode = 1;
}

const seconds = Number(Deno.args[0] ?? 30);
if (!(seconds >= 1 && seconds <= 86400)) {
  console.error(`The seconds must be a number from 1 to 86400, but got ${JSON.stringify(Deno.args[0])}.`);
  Deno.exit(2);
}
const starters = {
  workerd: async (): Promise<Server> => startWorkerd((await bundle({ path: ENTRY })).code, HEAP_LIMIT),
  "deno serve": (): Promise<Server> => startDenoServe(ROOT + ENTRY, HEAP_LIMIT),
};
console.log(
  "| Runtime | Requests | Errors | A second | Median | 99th percentile | Process memory: idle, and the peak of each third |",
);
console.log("| --- | --: | --: | --: | --: | --: | --- |");
for (const [name, start] of Object.entries(starters)) {
  const server = await start();
  try {
    await load(name, server, seconds);
  } finally {
    await server.stop();
  }
}
