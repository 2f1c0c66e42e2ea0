import { match, ok, strictEqual as equal } from "node:assert/strict";
import { ROOT } from "../scripts/_files.ts";

function demo(...args) {
  const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["task", "-q", "demo", ...args],
    cwd: ROOT,
    env: { NO_COLOR: "" },
  }).outputSync();
  return { code, output: new TextDecoder().decode(stdout), errors: new TextDecoder().decode(stderr) };
}

Deno.test("the demo prints plain text into a pipe, with a route of the length in its caption", () => {
  const { output } = demo("--seed", "a\x1b[2J", "--width", "50", "--height=15");
  match(output, /^([#.*@> ]{50}\n){15}Seed a/);
  ok(!output.includes("\x1b"));
  equal(Number(/(\d+) steps/.exec(output)[1]), output.split("*").length);
});

Deno.test("the demo names a bad option", () => {
  const { code, errors } = demo("--width", "4");
  equal(code, 2);
  match(errors, /^--width must be an integer from 5 to 2000, but got "4"/);
});
