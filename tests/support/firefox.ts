import { findProgram, inScratchFolder } from "../../scripts/_run.ts";

const PATIENCE_MS = 120_000;
const PAGE = `<!doctype html><meta charset="utf-8">
<script>onerror = (message) => fetch("/", { method: "POST", body: message })</script>
<script type="module" src="/main.js"></script>`;

/** Firefox's own requests go to our server as a proxy, which refuses them, so that nothing leaves the machine. */
const preferences = (port: number) => ({
  "network.proxy.type": 1,
  ...Object.fromEntries(
    ["http", "ssl"].flatMap((kind) => [[`network.proxy.${kind}`, "127.0.0.1"], [`network.proxy.${kind}_port`, port]]),
  ),
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
});

/** Starts headless Firefox with a new profile in a folder, and a server on `port` as its proxy. */
export function spawnFirefox(profile: string, port: number, args: readonly string[]): Deno.ChildProcess {
  const lines = Object.entries(preferences(port)).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  Deno.writeTextFileSync(`${profile}/user.js`, lines.join("\n"));
  // Its helper processes share the pipe, so `output` waits until they too have left the profile.
  return new Deno.Command(findProgram("firefox-esr", "firefox"), {
    args: ["--headless", "--no-remote", "--profile", profile, ...args],
    env: { HOME: profile },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** Runs a module in headless Firefox, and gives the text that it posts to "/". */
export function runInFirefox(code: string) {
  return inScratchFolder(async (profile) => {
    const { promise, resolve, reject } = Promise.withResolvers<string>();
    const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
      if (!request.url.startsWith("http://127.0.0.1:")) return new Response(null, { status: 403 });
      if (request.method === "POST") resolve(await request.text());
      const [body, type] = request.url.endsWith("/main.js") ? [code, "text/javascript"] : [PAGE, "text/html"];
      return new Response(body, { headers: { "content-type": `${type}; charset=utf-8` } });
    });
    const { port } = server.addr;
    const firefox = spawnFirefox(profile, port, [`http://127.0.0.1:${port}/`]);
    const ended = firefox.output();
    const timer = setTimeout(() => reject(new Error("Firefox gave no answer")), PATIENCE_MS);
    try {
      return await promise;
    } finally {
      clearTimeout(timer);
      firefox.kill();
      await ended;
      await server.shutdown();
    }
  });
}
