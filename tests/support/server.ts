/** A server in a process of its own, on loopback. */
export interface Server {
  /** Such as "http://127.0.0.1:40123". */
  readonly origin: string;
  readonly pid: number;
  /** All that it has printed so far. */
  readonly log: () => string;
  /** Ends the process, and waits for that. */
  readonly stop: () => Promise<void>;
}

const PATIENCE_MS = 60_000;

/** Starts a program, and waits until it prints its port: the first group of `portPattern`. */
export async function startServer(
  command: string,
  args: readonly string[],
  portPattern: RegExp,
  env: Readonly<Record<string, string>> = {},
): Promise<Server> {
  const options = { env: { ...env, NO_COLOR: "1" }, stdin: "null", stdout: "piped", stderr: "piped" } as const;
  const child = new Deno.Command(command, { ...options, args: [...args] }).spawn();
  const { promise: announced, resolve: announce } = Promise.withResolvers<string | undefined>();
  let log = "";
  let running = true;
  const listen = async (stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<void> => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      const port = portPattern.exec(log += text)?.[1];
      if (port) announce(port);
    }
  };
  const ended = Promise.all([listen(child.stdout), listen(child.stderr), child.status.then(() => running = false)]);
  const stop = async (): Promise<void> => {
    if (running) child.kill("SIGKILL");
    await ended;
  };
  const timer = setTimeout(() => announce(undefined), PATIENCE_MS);
  const port = await Promise.race([announced, ended.then(() => undefined)]);
  clearTimeout(timer);
  if (port) return { origin: `http://127.0.0.1:${port}`, pid: child.pid, log: () => log, stop };
  await stop();
  throw new Error(`${command} did not start to listen:\n${log}`);
}

/** How Deno and `gloam serve` announce their port. */
export const LOOPBACK_URL = /http:\/\/127\.0\.0\.1:(\d+)\//;

/** Runs a module under `deno serve`, with no permissions. */
export function startDenoServe(path: string, v8Flags: readonly string[] = []): Promise<Server> {
  const flags = v8Flags.map((flag) => `--v8-flags=${flag}`);
  const args = ["serve", "--no-check", ...flags, "--host", "127.0.0.1", "--port", "0", path];
  return startServer(Deno.execPath(), args, LOOPBACK_URL);
}
