import process from "node:process";
import { fail, quote } from "../../core/_check.ts";
import { asksForHelp, type Command, parse } from "./_arguments.ts";
import { Misuse } from "./_failure.ts";
import { commandHelp, programHelp } from "./_help.ts";
import { ClosedPipe, type Io, ioOf, type Streams } from "./_io.ts";

/** A test holds it equal to the package's. Reading that at run time would need a permission. */
const VERSION = "0.1.0";

interface Entry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly default: Command }>;
}

const COMMANDS: Readonly<Record<string, Entry>> = {
  map: { summary: "Generate a level.", load: () => import("./commands/_map.ts") },
  view: { summary: "Show a picture or a map in the terminal.", load: () => import("./commands/_view.ts") },
  convert: { summary: "Write a picture or a map in another format.", load: () => import("./commands/_convert.ts") },
  fov: { summary: "Show what can be seen from a cell of a map.", load: () => import("./commands/_fov.ts") },
  path: { summary: "Find the cheapest path between two cells of a map.", load: () => import("./commands/_path.ts") },
  noise: { summary: "Generate a field of noise.", load: () => import("./commands/_noise.ts") },
  name: { summary: "Generate names.", load: () => import("./commands/_name.ts") },
  roll: { summary: "Roll dice.", load: () => import("./commands/_roll.ts") },
  serve: { summary: "Serve levels and worlds over HTTP.", load: () => import("./commands/_serve.ts") },
};

async function dispatch([name = "--help", ...args]: readonly string[], io: Io): Promise<void> {
  if (name === "help" && args.length > 0) return dispatch([args[0], "--help"], io);
  if (name === "--help" || name === "-h" || name === "help") return io.print(programHelp(COMMANDS));
  if (name === "--version" || name === "-V") return io.print(`gloam ${VERSION}\n`);
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new Misuse(`the command must be one of ${Object.keys(COMMANDS).join(", ")}, but got ${quote(name)}`);
  }
  const command = (await COMMANDS[name].load()).default;
  if (asksForHelp(args)) return io.print(commandHelp(name, command));
  const { values, operands } = parse(command, args);
  await command.run(values, operands, io);
}

/**
 * Runs a command line, given without the word `gloam`. Returns its exit status: 0 for success, 1 for a failure, or 2
 * for a mistake in the arguments. It never ends the process.
 *
 * ```ts
 * import { run, type Sink } from "gloam/cli";
 * let printed = "";
 * const output: Sink = { write: (bytes, done) => (printed += new TextDecoder().decode(bytes), done()) };
 * await run(["roll", "3d1+2", "--seed", "ember"], { output }); // => 0
 * printed; // => "5\n"
 * ```
 */
export async function run(args: readonly string[], streams: Streams = {}): Promise<number> {
  if (!Array.isArray(args) || args.some((argument) => typeof argument !== "string")) {
    fail("Cli.run", "args", "an array of strings", args);
  }
  const { input, output = process.stdout, errors = process.stderr, signal } = streams;
  const io = ioOf(() => input ?? process.stdin, output, errors, signal);
  try {
    await dispatch(args, io);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) {
      const program = Object.hasOwn(COMMANDS, args[0]) ? `gloam ${args[0]}` : "gloam";
      const hint = error instanceof Misuse ? ` (see ${program} --help)` : "";
      await io.note(`${program}: ${(error as Error).message}${hint}`);
      return error instanceof Misuse ? 2 : 1;
    }
  }
  // Last, so that a long output does not scroll it away and a failure stays one line.
  if (io.chosenSeed()) await io.note(`seed: ${io.chosenSeed()}`);
  return 0;
}

/** Runs the process's own command line. */
export function start(): void {
  // Each write reports its own failure. A stream with no listener would also throw it.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  run(process.argv.slice(2)).then((status) => process.exitCode = status);
}
