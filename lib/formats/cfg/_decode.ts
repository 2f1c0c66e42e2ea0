// struct   = ["struct"] Type [String] "{" { flag | property | struct } "}"
// property = [ValueType ["[" "]"]] name "=" value
import { quote } from "../../core/_check.ts";
import { attempt } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { orNameFormat } from "../_other_formats.ts";
import { type DecodedText, decodeText, type TextSource } from "../_text.ts";
import { Scanner, type Token } from "./_scanner.ts";
import { checkedSchema, declare, type Declared, type PropertyType, type Schema, VALUE_TYPES } from "./_schema.ts";
import { readValue, type Value } from "./_values.ts";

/** One block of a file. */
export interface Struct {
  /** The word that opens the block, such as `item`. */
  readonly type: string;
  /** The string after that word, if there is one. */
  readonly name?: string;
  /** The line on which it opens, counted from 1. */
  readonly line: number;
  /** The names that stand alone in it, without a value. */
  readonly flags: readonly string[];
  /** Its properties, by name. If one is set twice, the last value counts. */
  readonly properties: Readonly<Record<string, Value>>;
  /** The blocks inside it, in order. */
  readonly structs: readonly Struct[];
}

/** How a configuration file is read. */
export interface Options {
  /**
   * What the file may hold, in addition to what it declares itself. Without a schema it may hold anything, and the type
   * of a value follows from how it is written.
   */
  readonly schema?: Schema;
}

interface Parser {
  readonly scanner: Scanner;
  readonly types: Map<string, Declared>;
  /** Whether everything must be declared. */
  readonly strict: boolean;
}

const DEEPEST = 100;
const MOST_SUGGESTIONS = 12;

function refuseUnknown({ scanner }: Parser, token: Token, what: string, known: Iterable<string>): never {
  const names = [...known];
  const listed = names.slice(0, MOST_SUGGESTIONS).map(quote).join(", ") +
    (names.length > MOST_SUGGESTIONS ? ", …" : "");
  return scanner.refuse(
    token,
    `unknown ${what} ${quote(token.text)}; ${listed ? `expected one of ${listed}` : "none is declared"}`,
  );
}

function takeName(scanner: Scanner, expected: string): Token {
  return scanner.next.kind === "name" ? scanner.take() : scanner.unexpected(scanner.next, expected);
}

/** Reads on from the first word of a property, which is its name or else its type. */
function readProperty(parser: Parser, declared: Declared, first: Token): readonly [string, Value] {
  const { scanner } = parser;
  let name = first;
  if (!scanner.sees("=")) {
    const isList = scanner.accept("[");
    if (isList) scanner.expect("]");
    name = takeName(scanner, "the name of a property");
    const type = (isList ? `${first.text}[]` : first.text) as PropertyType;
    if (!declared.properties.has(name.text)) declared.properties.set(name.text, { type });
  }
  const property = declared.properties.get(name.text);
  if (!property && parser.strict) refuseUnknown(parser, name, "property", declared.properties.keys());
  scanner.expect("=");
  return [name.text, readValue(scanner, property)];
}

/** Reads on from the first word of a structure, as far as its type. */
function readType(parser: Parser, first: Token, parent: Declared | undefined): Token {
  const { scanner, types } = parser;
  const declares = first.text === "struct" && scanner.next.kind === "name";
  const type = declares ? scanner.take() : first;
  if (declares || !parser.strict) {
    if (!types.has(type.text)) types.set(type.text, declare({}));
    parent?.structs.add(type.text);
  }
  const allowed = parent?.structs ?? types;
  return allowed.has(type.text) ? type : refuseUnknown(parser, type, "structure", allowed.keys());
}

function readStruct(parser: Parser, type: Token, depth: number): Struct {
  const { scanner } = parser;
  if (depth > DEEPEST) scanner.refuse(type, `structures are nested more than ${DEEPEST} deep`);
  const declared = parser.types.get(type.text) as Declared;
  const named = scanner.next.kind === "string" ? { name: scanner.takeString() } : {};
  const flags = new Set<string>();
  const properties = new Map<string, Value>();
  const structs: Struct[] = [];
  scanner.expect("{");
  while (!scanner.accept("}")) {
    if (scanner.next.kind === "end") scanner.refuse(type, `the structure ${quote(type.text)} has no "}"`);
    const word = takeName(scanner, 'a property, a flag, a structure or "}"');
    const mayDeclare = !declared.flags.has(word.text) && (scanner.next.kind === "name" || scanner.sees("["));
    if (scanner.sees("=") || mayDeclare && VALUE_TYPES.includes(word.text)) {
      properties.set(...readProperty(parser, declared, word));
    } else if (scanner.sees("{") || scanner.next.kind === "string" || mayDeclare && word.text === "struct") {
      structs.push(readStruct(parser, readType(parser, word, declared), depth + 1));
    } else if (declared.flags.has(word.text) || !parser.strict) flags.add(word.text);
    else if (declared.properties.has(word.text)) scanner.expect("=");
    else refuseUnknown(parser, word, "flag", declared.flags);
  }
  const missing = declared.mandatory.find((name) => !properties.has(name));
  if (missing !== undefined) scanner.refuse(type, `${quote(type.text)} lacks its mandatory property ${quote(missing)}`);
  return {
    type: type.text,
    ...named,
    line: type.line,
    flags: [...flags],
    properties: Object.fromEntries(properties),
    structs,
  };
}

function readAll(text: DecodedText, schema: Schema | undefined): readonly Struct[] {
  const scanner = new Scanner(text);
  const types = new Map(Object.entries(schema ?? {}).map(([name, struct]) => [name, declare(struct)]));
  const parser = { scanner, types, strict: schema !== undefined };
  const structs: Struct[] = [];
  while (scanner.next.kind !== "end") {
    structs.push(readStruct(parser, readType(parser, takeName(scanner, "a structure"), undefined), 1));
  }
  return structs;
}

export function readStructs(where: string, source: TextSource, schema: Schema | undefined): readonly Struct[] {
  const decoded = decodeText(where, source);
  return orNameFormat(decoded.text, "a libtcod configuration file", () => readAll(decoded, schema));
}

/**
 * Reads the structures of a configuration file. An error gives the line and the column.
 *
 * A declaration in the file lasts to the end of the file. Block comments can be nested. A file may have 100 levels of
 * nesting and 2^20 tokens, where each escape and each character of dice counts as one.
 *
 * ```ts
 * import { Cfg, Color } from "gloam";
 * const decode = Cfg.decode({
 *   schema: { item: { flags: ["cursed"], properties: { cost: { type: "int", mandatory: true }, tint: "color" } } },
 * });
 * const items = decode('item "blade" { cursed cost=300 tint=#ffffff }');
 * items._tag === "Right" && items.right[0].properties; // => { cost: 300, tint: Color.white }
 * const broken = decode("item {\n  cost=lots\n}");
 * broken._tag === "Left" && [broken.left.line, broken.left.column]; // => [2, 8]
 * ```
 */
export function decode({ schema }: Options = {}): (source: TextSource) => Either<DecodeError, readonly Struct[]> {
  const checked = schema === undefined ? undefined : checkedSchema("Cfg.decode", schema);
  return (source) => attempt(() => readStructs("Cfg.decode", source, checked));
}
