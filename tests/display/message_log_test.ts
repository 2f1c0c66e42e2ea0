import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Canvas, Color, Input, MessageLog, pipe } from "gloam";
import { refuses } from "../support/assertions.ts";
import { mouse, wheel } from "../support/events.ts";

const red = Color.rgb(255, 0, 0);
const panel = { x: 0, y: 0, width: 11, height: 3 };
const say = (...texts) => (log) => texts.reduce((log, text) => MessageLog.add({ text })(log), log);
const drawn = (log, options) => Canvas.draw(MessageLog.draw({ ...panel, ...options })(log))(Canvas.make(12, 4));
const shown = (log, options) =>
  Canvas.toText(drawn(log, options)).split("\n").slice(0, 3).map((row) => row.replace(/[ │█]*$/, "")).join("|");
const after = (log, ...events) => events.reduce((log, event) => MessageLog.update(event, panel)(log), log);
const digits = pipe(MessageLog.make({ capacity: 8 }), say(..."12345678"));

Deno.test("a log wraps its messages and shows the newest", () => {
  const log = pipe(MessageLog.make(), say("Hello", "", "The kobold hits you"));
  equal(shown(log), "|The kobold|hits you");
  equal(shown(log, { width: 7 }), "kobold|hits|you");
  equal(shown(MessageLog.make()), "||");
  equal(shown(log, { width: 0 }), "||");
});

Deno.test("repeats are counted only when text and colour agree", () => {
  const hit = MessageLog.add({ text: "Hit", fg: red });
  const log = pipe(MessageLog.make(), say("Hit"), hit, MessageLog.add({ text: "Hit", fg: { ...red }, count: 2 }));
  deepEqual(log.messages, [{ text: "Hit" }, { text: "Hit", fg: red, count: 3 }]);
  equal(shown(log), "Hit|Hit (x3)|");
  deepEqual([0, 1].map((y) => drawn(log, { fg: Color.white }).at(0, y).fg), [Color.white, red]);
});

Deno.test("marks are text unless a syntax is asked for", () => {
  const log = pipe(MessageLog.make(), say("[red]an orc[/]"));
  equal(shown(log), "[red]an|orc[/]|");
  equal(shown(log, { markup: true }), "an orc||");
  deepEqual(drawn(log, { markup: true }).at(0, 0).fg, red);
});

Deno.test("a reader who scrolls back keeps their place as old messages go, and follows again from the end", () => {
  const back = after(digits, wheel(-1, 1, 1));
  deepEqual([shown(digits), shown(back), shown(say("9")(back))], ["6|7|8", "3|4|5", "3|4|5"]);
  equal(shown(say(..."abcd")(back)), "5|6|7");
  equal(shown(say("9")(after(back, Input.key("pageDown")))), "7|8|9");
  equal(shown(MessageLog.scroll(-Infinity, panel)(digits)), "1|2|3");
  equal(shown(after(digits, mouse("press", 10, 2), mouse("move", 10, 0))), "1|2|3");
  deepEqual(after(digits, mouse("press", 10, 2), mouse("release", 10, 2), Input.key("x")), digits);
});

Deno.test("a log survives JSON", () => {
  const log = pipe(digits, MessageLog.add({ text: "Ow", fg: red }), say("a", "a"), MessageLog.scroll(-2, panel));
  const copy = JSON.parse(JSON.stringify(log));
  deepEqual(copy, log);
  deepEqual(MessageLog.make({ messages: copy.messages }).messages, log.messages);
});

Deno.test("only the messages near the view are read", () => {
  let reads = 0;
  const messages = new Proxy(Array(100_000).fill({ text: "step" }), { get: (all, index) => (reads++, all[index]) });
  equal(shown(after({ messages, capacity: 100_000 }, Input.key("pageUp"))), "step|step|step");
  ok(reads < 30, `${reads} reads`);
});

Deno.test("mistakes are refused", () => {
  for (const bad of [0, NaN, 1.5, Infinity]) {
    refuses(() => MessageLog.make({ capacity: bad }), /^MessageLog.make: capacity must be/);
    refuses(() => MessageLog.add({ text: "", count: bad }), /^MessageLog.add: message.count must be/);
  }
  refuses(() => MessageLog.add("Hello"), /^MessageLog.add: message.text must be a string/);
  refuses(() => MessageLog.make({ messages: [{ text: "", fg: "reed" }] }), /messages\[0\].fg must be a colour/);
  refuses(() => MessageLog.scroll(NaN, panel), /^MessageLog.scroll: rows must be/);
  refuses(() => shown(digits, { height: -1 }), /^MessageLog.draw: options.height must be/);
});
