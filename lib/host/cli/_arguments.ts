// Commands describe their flags as data, from which come both the parser and the help.
import { quote } from "../../core/_check.ts";
import type { Color } from "../../core/color/_color.ts";
import { parse as parseColor } from "../../core/color/_parse.ts";
import type { Point } from "../../core/point.ts";
import { integer, type Parameter, seed } from "../_parameters.ts";
import { Misuse } from "./_failure.ts";
import type { Io } from "./_io.ts";

/** A flag takes a value if it has a parameter's `read`, and is a switch if not. */
export interface Flag extends Partial<Parameter<unknown>> {
  readonly about: string;
  /** What the help calls the value. */
  readonly value?: string;
  readonly short?: string;
  readonly default?: unknown;
}

type Flags = Readonly<Record<string, Flag>>;

export type Values<F extends Flags> = {
  readonly [Name in keyof F]: F[Name] extends Parameter<infer A>
    ? F[Name] extends { readonly default: unknown } ? A : A | undefined
    : boolean;
};

export interface Command<F extends Flags = Flags> {
  /** As the help shows them: "<needed>", "[optional]", or with "..." for any number. */
  readonly operands: readonly string[];
  readonly about: string;
  readonly flags: F;
  readonly examples: readonly string[];
  run(values: Values<F>, operands: readonly string[], io: Io): Promise<void>;
}

/** Infers the types of a command's values from its flags. */
export function command<F extends Flags>(definition: Command<F>): Command {
  return definition as unknown as Command;
}

export const text: Parameter<string> = { expected: "some text", read: (given) => given || undefined };

export function decimal(min: number, max: number): Parameter<number> {
  const isSound = (given: string): boolean =>
    /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(given) && +given >= min && +given <= max;
  return { expected: `a number from ${min} to ${max}`, read: (given) => isSound(given) ? +given : undefined };
}

export const point: Parameter<Point> = {
  expected: "a column and a row, such as 3,4",
  read: (given) => {
    const [, x, y] = /^(-?\d{1,10}), *(-?\d{1,10})$/.exec(given) ?? [];
    return y === undefined ? undefined : { x: Number(x), y: Number(y) };
  },
};

export const color: Parameter<Color> = {
  expected: "a colour, such as magenta or #ff00ff",
  read: (given) => {
    const parsed = parseColor(given);
    return parsed._tag === "Right" ? parsed.right : undefined;
  },
};

export const seedFlag = {
  ...seed,
  short: "s",
  value: "TEXT",
  about: "Any text. Without it, a random seed is chosen and printed on standard error.",
};

export const countFlag = { ...integer(0, 1e9), short: "n", value: "N", about: "The number of lines.", default: 1 };

export function readValue<A>(name: string, parameter: Parameter<A>, given: string): A {
  const value = parameter.read(given);
  if (value === undefined) throw new Misuse(`${name} must be ${parameter.expected}, but got ${quote(given)}`);
  return value;
}

/** "-" is standard input, and "-1d4" is dice. */
const isFlag = (argument: string): boolean => /^-[-a-z]/i.test(argument);

export function asksForHelp(args: readonly string[]): boolean {
  const end = args.indexOf("--");
  return args.slice(0, end < 0 ? undefined : end).some((argument) => argument === "--help" || argument === "-h");
}

function checkOperands(expected: readonly string[], operands: readonly string[]): void {
  const missing = expected[operands.length];
  if (missing?.startsWith("<")) throw new Misuse(`${missing.replace("...", "")} is missing`);
  if (operands.length > expected.length && !expected.at(-1)?.endsWith("...")) {
    throw new Misuse(`${quote(operands[expected.length])} is one argument too many`);
  }
}

/** Takes `--name value`, `--name=value` and `-n value` in any order, and `--` to end them. Of repeats, the last counts. */
export function parse(command: Command, args: readonly string[]): { values: Values<Flags>; operands: string[] } {
  const flags = Object.entries(command.flags);
  const values = Object.fromEntries(flags.map(([name, flag]) => [name, flag.read ? flag.default : false]));
  const operands: string[] = [];
  for (let index = 0; index < args.length; index++) {
    if (args[index] === "--") {
      operands.push(...args.slice(index + 1));
      break;
    }
    if (!isFlag(args[index])) {
      operands.push(args[index]);
      continue;
    }
    const [, written, attached] = /^([^=]*)(?:=(.*))?$/s.exec(args[index])!;
    const [name, flag] = flags.find(([name, { short }]) =>
      written === `--${name}` || short && written === `-${short}`
    ) ?? [];
    if (!name || !flag) throw new Misuse(`there is no option ${quote(written)}`);
    if (flag.read) {
      const given = attached ?? (args[index + 1]?.startsWith("--") ? undefined : args[++index]);
      if (given === undefined) throw new Misuse(`--${name} needs a value: ${flag.expected}`);
      values[name] = readValue(`--${name}`, flag as Parameter<unknown>, given);
    } else if (attached === undefined) values[name] = true;
    else throw new Misuse(`--${name} takes no value`);
  }
  checkOperands(command.operands, operands);
  return { values: values as Values<Flags>, operands };
}
