// A part of a Tiled file, in the shape of Tiled's JSON, with checked access to its fields.
import { quote } from "../../core/_check.ts";
import { refuse, refuseAt } from "../../core/_refusal.ts";
import { placeOf } from "../_text.ts";

/** Where a part that came from XML starts in its text. */
export const OFFSET: unique symbol = Symbol("offset");

export interface Fields {
  [name: string]: unknown;
  [OFFSET]?: number;
}

/** No position or size, in cells or pixels, is further from 0. */
const FARTHEST = 0x7fffffff;
const NUMERAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** XML spells its numbers as text. Anything else is NaN. */
export function numberOf(value: unknown): number {
  return typeof value === "number" ? value : typeof value === "string" && NUMERAL.test(value) ? Number(value) : NaN;
}

export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return Array.isArray(value) ? "a list" : isFields(value) ? "an object" : String(value);
}

/** A getter without a fallback refuses a field that is absent. */
export class Part {
  /** `path` is such as "layers[0].objects[2]". */
  constructor(readonly fields: Fields, private readonly source: string, private readonly path = "") {}

  /** Refuses the file, at this part's line in XML or its path in JSON. */
  refuse(cause: string): never {
    const offset = this.fields[OFFSET];
    if (offset === undefined) refuse(this.path === "" ? cause : `${this.path}: ${cause}`);
    const { line, column } = placeOf(this.source, offset);
    refuseAt(line, column, cause);
  }

  expected(name: string, what: string): never {
    this.refuse(
      `${name} must be ${what}, but is ${this.fields[name] === undefined ? "missing" : describe(this.fields[name])}`,
    );
  }

  has(name: string): boolean {
    return (this.fields[name] ?? undefined) !== undefined;
  }

  text(name: string, fallback?: string): string {
    const value = this.fields[name] ?? fallback;
    return typeof value === "string" ? value : this.expected(name, "a string");
  }

  oneOf<A extends string>(name: string, choices: readonly A[], fallback?: A): A {
    const value = this.fields[name] || fallback;
    return choices.find((choice) => choice === value) ?? this.expected(name, `one of ${choices.join(", ")}`);
  }

  number(name: string, fallback?: number, limit = FARTHEST): number {
    const value = this.numberOr(name, fallback);
    if (Number.isNaN(value)) this.expected(name, "a number");
    return Math.abs(value) <= limit ? value : this.expected(name, `a number from -${limit} to ${limit}`);
  }

  integer(name: string, min: number, fallback?: number, max = FARTHEST): number {
    const value = this.numberOr(name, fallback);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    this.expected(name, `an integer from ${min} to ${max}`);
  }

  flag(name: string, fallback?: boolean): boolean {
    const value = this.fields[name] ?? fallback;
    if (value === true || value === 1 || value === "true" || value === "1") return true;
    if (value === false || value === 0 || value === "false" || value === "0") return false;
    this.expected(name, "true or false");
  }

  /** Tiled 1.9 wrote "class", and every other version "type". */
  className(): string {
    return this.text("type", "") || this.text("class", "");
  }

  part(name: string): Part {
    return this.child(name, this.fields[name]);
  }

  /** An absent list is an empty one. */
  parts(name: string): Part[] {
    const list = this.fields[name] ?? [];
    if (!Array.isArray(list)) this.expected(name, "a list");
    return list.map((item, index) => this.child(`${name}[${index}]`, item));
  }

  /** Null is what JSON makes of NaN, so it does not mean the default. */
  private numberOr(name: string, fallback: number | undefined): number {
    return numberOf(name in this.fields ? this.fields[name] : fallback);
  }

  private child(name: string, value: unknown): Part {
    if (!isFields(value)) this.refuse(`${name} must be an object, but is ${describe(value)}`);
    return new Part(value, this.source, this.path === "" ? name : `${this.path}.${name}`);
  }
}
