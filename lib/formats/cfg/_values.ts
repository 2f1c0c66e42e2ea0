import { quote } from "../../core/_check.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import type { Color } from "../../core/color/_color.ts";
import { parse as parseColor } from "../../core/color/_parse.ts";
import { type Dice, parse as parseDice } from "../../core/dice/_dice.ts";
import type { Scanner, Token } from "./_scanner.ts";
import type { PropertySchema, ValueType } from "./_schema.ts";

/** One value. */
export type Scalar = boolean | number | string | Color | Dice;

/** The value of a property. */
export type Value = Scalar | readonly Scalar[];

const INTEGER = /^([+-]?)(?:0x([0-9a-f]+)|(0[0-7]*)|([1-9]\d*))$/i;
const FRACTION = /^[+-]?(?:\d+\.\d*|\.\d+|\d+(?=e))(?:e[+-]?\d+)?$/i;
/** In libtcod's own form, "2*1d6+3", the multiplier covers the bonus too. Our notation writes that with an x. */
const LIBTCOD_MULTIPLIER = /^([\d.]+)\*(?=\d+d\d+[+-][\d.]+$)/i;

/** As in C, a leading zero means octal. */
function integerOf({ kind, text }: Token): number | undefined {
  const [, sign, hex, octal, decimal] = (kind === "number" && INTEGER.exec(text)) || [];
  const size = hex ? parseInt(hex, 16) : octal ? parseInt(octal, 8) : Number(decimal);
  return Number.isSafeInteger(size) ? (sign === "-" ? 0 - size : size) : undefined;
}

function floatOf(token: Token): number | undefined {
  const value = token.kind === "number" && FRACTION.test(token.text) ? Number(token.text) : integerOf(token);
  return Number.isFinite(value) ? value : undefined;
}

function charOf(token: Token): string | undefined {
  if (token.kind === "char") return /^.$/su.test(token.text) ? token.text : undefined;
  const code = integerOf(token) ?? -1;
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** The type of a value that nothing declares. */
function typeOf(token: Token, scanner: Scanner): ValueType {
  const { kind, text } = token;
  if (kind === "string" || kind === "char" || kind === "color") return kind;
  if (kind === "number") return "float";
  return text === "true" || text === "false" ? "bool" : scanner.unexpected(token, "a value");
}

function readScalar(scanner: Scanner, type: ValueType, oneOf: readonly string[] | undefined): Scalar {
  const token = scanner.next;
  const expected = (what: string): never => scanner.unexpected(token, what);
  const parsed = <A>(result: Either<DecodeError, A>): A =>
    result._tag === "Right" ? result.right : scanner.refuse(token, result.left.message);
  const text = token.kind === "string" ? scanner.takeString() : scanner.take().text;
  switch (type) {
    case "bool":
      return token.kind === "name" && (text === "true" || text === "false")
        ? text === "true"
        : expected("true or false");
    case "int":
      return integerOf(token) ?? expected("an integer such as 12, 0xff or (in octal) 017");
    case "float":
      return floatOf(token) ?? expected("a number such as 12 or 0.5");
    case "char":
      return charOf(token) ?? expected("one character in single quotes, or its code");
    case "color":
      return token.kind === "string" || token.kind === "color" ? parsed(parseColor(text)) : expected("a colour");
    case "dice":
      if (token.kind !== "string") expected('dice in quotes, such as "3d6"');
      scanner.spend(text.length, token);
      return parsed(parseDice(text.replace(LIBTCOD_MULTIPLIER, "$1x")));
    case "string":
      if (token.kind !== "string") expected("a string in double quotes");
      if (!oneOf || oneOf.includes(text)) return text;
      scanner.unexpected({ ...token, text }, `one of ${oneOf.map(quote).join(", ")}`);
  }
}

/** Without a declaration, the type of a value follows from how it is written. */
export function readValue(scanner: Scanner, property: PropertySchema | undefined): Value {
  const type = property?.type.replace("[]", "") as ValueType | undefined;
  const readOne = (): Scalar => readScalar(scanner, type ?? typeOf(scanner.next, scanner), property?.oneOf);
  if (!(property ? property.type.endsWith("[]") : scanner.sees("["))) return readOne();
  scanner.expect("[");
  const values: Scalar[] = [];
  while (!scanner.accept("]")) {
    values.push(readOne());
    if (!scanner.accept(",") && !scanner.sees("]")) scanner.unexpected(scanner.next, '"," or "]"');
  }
  return values;
}
