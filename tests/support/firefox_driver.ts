// Drives Firefox with real input, over WebDriver BiDi. Playwright needs a build of its own, so this gives the few parts
// of its page that the checks share between browsers.
import { Buffer } from "node:buffer";
import { spawnFirefox } from "./firefox.ts";

const PATIENCE_MS = 60_000;
const BUTTONS = { left: 0, middle: 1, right: 2 };
// deno-fmt-ignore
const KEYS = {
  Backspace: "\ue003", Tab: "\ue004", Enter: "\ue006", Shift: "\ue008", Control: "\ue009", Alt: "\ue00a",
  Escape: "\ue00c", Space: " ", PageUp: "\ue00e", PageDown: "\ue00f", End: "\ue010", Home: "\ue011",
  ArrowLeft: "\ue012", ArrowUp: "\ue013", ArrowRight: "\ue014", ArrowDown: "\ue015", F1: "\ue031", F2: "\ue032",
};

/** Firefox writes its address into the profile once it listens. */
async function connect(profile: string): Promise<WebSocket> {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await new Promise((go) => setTimeout(go, 100))) {
    const address = await Deno.readTextFile(`${profile}/WebDriverBiDiServer.json`).then(JSON.parse).catch(() => {});
    if (!address) continue;
    const socket = new WebSocket(`ws://127.0.0.1:${address.ws_port}/session`);
    await new Promise((onopen, onerror) => Object.assign(socket, { onopen, onerror }));
    return socket;
  }
  throw new Error("Firefox did not start");
}

function pageOf(send, context: string, listeners) {
  const perform = (...actions) => send("input.performActions", { context, actions });
  const mouse = (...actions) => perform({ type: "pointer", id: "mouse", actions });
  const key = (type) => (name) => perform({ type: "key", id: "keys", actions: [{ type, value: KEYS[name] ?? name }] });
  const button = (type) => ({ button = "left" } = {}) => mouse({ type, button: BUTTONS[button] });
  let pointer = { x: 0, y: 0 };

  async function run(expression: string) {
    const reply = await send("script.evaluate", { expression, target: { context }, awaitPromise: true });
    if (reply.type === "exception") throw new Error(reply.exceptionDetails.text);
    return reply.result.value;
  }

  const page = {
    /** Takes WebDriver's sources of actions. */
    perform,
    on: (_pageerror, listener) => listeners.set(context, listener),
    /** The argument and the result travel as JSON. */
    async evaluate(work, argument?) {
      const text = await run(`Promise.resolve((${work})(${JSON.stringify(argument)})).then(JSON.stringify)`);
      return text && JSON.parse(text);
    },
    setContent: (html) => page.evaluate((html) => (document.open(), document.write(html), document.close()), html),
    addScriptTag: ({ content }) => run(content),
    screenshot: async () => Buffer.from((await send("browsingContext.captureScreenshot", { context })).data, "base64"),
    close: () => send("browsingContext.close", { context }),
    mouse: {
      move: (x, y) => mouse({ type: "pointerMove", ...pointer = { x, y } }),
      down: button("pointerDown"),
      up: button("pointerUp"),
      async click(x, y, options?) {
        await page.mouse.move(x, y);
        await page.mouse.down(options);
        await page.mouse.up(options);
      },
      wheel: (deltaX, deltaY) =>
        perform({ type: "wheel", id: "wheel", actions: [{ type: "scroll", ...pointer, deltaX, deltaY }] }),
    },
    keyboard: {
      down: key("keyDown"),
      up: key("keyUp"),
      async press(chord) {
        const names = chord.split(/\+(?=.)/);
        for (const name of names) await page.keyboard.down(name);
        for (const name of names.reverse()) await page.keyboard.up(name);
      },
    },
  };
  return page;
}

/** Starts the Firefox on the PATH, headless and with an empty profile. Close it in a `finally`. */
export async function launchFirefox() {
  const profile = await Deno.makeTempDir({ prefix: "gloam_" });
  // It serves an empty page, and refuses what Firefox sends to it as a proxy.
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const status = url.startsWith("http://127.0.0.1:") ? 200 : 403;
    return new Response("<!doctype html>", { status, headers: { "content-type": "text/html" } });
  });
  const firefox = spawnFirefox(profile, server.addr.port, ["--remote-debugging-port", "0"]);
  const ended = firefox.output();
  const replies = new Map();
  const listeners = new Map();
  let socket;

  function send(method, params) {
    const id = replies.size;
    replies.set(id, Promise.withResolvers());
    socket.send(JSON.stringify({ id, method, params }));
    return replies.get(id).promise;
  }

  function receive({ data }) {
    const { id, type, result, message, params } = JSON.parse(data);
    if (type === "success") replies.get(id).resolve(result);
    else if (type === "error") replies.get(id).reject(new Error(message));
    else if (params.type === "javascript") listeners.get(params.source.context)?.({ message: params.text });
  }

  async function newPage({ viewport, deviceScaleFactor = 1 }) {
    const { context } = await send("browsingContext.create", { type: "tab" });
    await send("browsingContext.navigate", { context, url: `http://127.0.0.1:${server.addr.port}/`, wait: "complete" });
    await send("browsingContext.setViewport", { context, viewport, devicePixelRatio: deviceScaleFactor });
    return pageOf(send, context, listeners);
  }

  async function close() {
    socket?.close();
    firefox.kill();
    await ended;
    await server.shutdown();
    await Deno.remove(profile, { recursive: true });
  }

  try {
    socket = await connect(profile);
    socket.onmessage = receive;
    socket.onclose = () => replies.forEach(({ reject }) => reject(new Error("Firefox has gone")));
    await send("session.new", { capabilities: {} });
    await send("session.subscribe", { events: ["log.entryAdded"] });
    return { newPage, close };
  } catch (error) {
    await close();
    throw error;
  }
}
