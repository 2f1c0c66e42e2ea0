import { deepStrictEqual as deepEqual, match, strictEqual as equal, throws } from "node:assert/strict";
import * as Terminal from "gloam/terminal";
import { refuses } from "../support/assertions.ts";

/** What a logger adds to a file that already has a line. */
function linesLogged(level, use) {
  const file = Deno.makeTempFileSync();
  Deno.writeTextFileSync(file, "earlier\n");
  const logger = Terminal.logger({ file, level });
  use(logger);
  const [earlier, ...lines] = Deno.readTextFileSync(file).trimEnd().split("\n");
  logger.close();
  Deno.removeSync(file);
  equal(earlier, "earlier");
  for (const line of lines) match(line, /^\d{4}-\d\d-\d\dT[\d:.]{12}Z /);
  return lines.map((line) => line.slice(25));
}

Deno.test("a logger keeps its level and those above it", () => {
  const logAll = (logger) => Terminal.logLevels.forEach((level, index) => logger[level](index));
  const all = ["ANSI 0", "EVENTS 1", "DEBUG 2", "INFO 3", "WARNING 4", "ERROR 5", "CRITICAL 6"];
  Terminal.logLevels.forEach((level, index) => deepEqual(linesLogged(level, logAll), all.slice(index)));
  deepEqual(linesLogged(undefined, logAll), all.slice(3));
});

Deno.test("each call is one harmless line, whatever it is given", () => {
  const loop = {};
  loop.self = loop;
  const lines = linesLogged("info", (logger) => {
    logger.info("name:", "\x1b[2J\nINFO forged", { gold: 3n });
    logger.error(new Error("bang"), loop);
    logger.close();
    logger.error("too late");
  });
  equal(lines.length, 2);
  equal(lines[0], "INFO name: \\u001b[2J\\u000aINFO forged { gold: 3n }");
  match(lines[1], /^ERROR Error: bang.*logger_test.*Circular/);
});

Deno.test(
  "a full disk is reported on closing, not in the middle of a game",
  { ignore: Deno.build.os !== "linux" },
  () => {
    const logger = Terminal.logger({ file: "/dev/full" });
    logger.info("lost");
    throws(logger.close, /no space left/i);
  },
);

Deno.test("mistakes are refused", () => {
  refuses(() => Terminal.logger({ file: "" }), /^Terminal.logger: file must be a path/);
  refuses(() => Terminal.logger({ file: "game.log", level: "warn" }), /^Terminal.logger: level must be one of/);
  throws(() => Terminal.logger({ file: `${import.meta.filename}/game.log` }), /game\.log/);
});
