// The demo's command line. Without a size, the dungeon fills the terminal, leaving room for a caption and the prompt.
import process from "node:process";
import { parseArgs } from "node:util";
import type { Ansi, Size } from "gloam";
import * as Terminal from "gloam/terminal";

const USAGE = "Usage: deno task demo [--seed text] [--width cells] [--height cells]";
const [LEAST_SIDE, GREATEST_SIDE] = [5, 2000];

interface Options extends Size {
  readonly seed: string;
  readonly colors: Ansi.ColorDepth;
}

function side(name: string, given: string | undefined, fitting: number): number {
  if (given === undefined) return Math.max(LEAST_SIDE, fitting);
  if (/^\d+$/.test(given) && Number(given) >= LEAST_SIDE && Number(given) <= GREATEST_SIDE) return Number(given);
  throw new Error(
    `--${name} must be an integer from ${LEAST_SIDE} to ${GREATEST_SIDE}, but got ${JSON.stringify(given)}`,
  );
}

function read(): Options {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { seed: text, width: text, height: text, help: { type: "boolean" } } });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  const { colors, width, height } = Terminal.detect();
  return {
    seed: values.seed ?? crypto.randomUUID().slice(0, 6),
    width: side("width", values.width, width),
    height: side("height", values.height, height - 3),
    colors,
  };
}

function readOrExit(): Options {
  try {
    return read();
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

export const options: Options = readOrExit();
