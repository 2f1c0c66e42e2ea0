// The tokens of a configuration file, one at a time.
import { quote } from "../../core/_check.ts";
import { refuseAt } from "../../core/_refusal.ts";
import { checkGuess, type DecodedText, placeOf } from "../_text.ts";

export interface Token {
  readonly kind: "name" | "number" | "color" | "string" | "char" | "symbol" | "end";
  /** For a string or a char, what stands between the quotes, with the escapes read. */
  readonly text: string;
  readonly offset: number;
  readonly line: number;
}

/** Bounds the memory that a file's structures take. An escape, and a character of dice, count as one each. */
const MOST_TOKENS = 0x100000;
/** Numbers and colours take all that looks like more of them, so that `12px` is refused and not read as 12. */
const BARE_TOKENS = [
  ["name", /[A-Za-z_]\w*/y],
  ["number", /[+-]?\.?\d[\w.+-]*/y],
  ["color", /#\w+/y],
  ["symbol", /[{}[\]=,]/y],
] as const;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", "\\": "\\", '"': '"', "'": "'" };

/** Help with the habits of other formats, and of word processors. */
function hintFor(character: string): string {
  if (character === "#") return "; a comment starts with //";
  if (character === ";") return "; nothing ends a property, and a comment starts with //";
  return "“”„‘’".includes(character) ? "; use straight quotes" : "";
}

export class Scanner {
  /** The token that `take` gives next. */
  next: Token;
  private offset = 0;
  private line = 1;
  private count = 0;

  private readonly source: string;
  private readonly isGuessed: boolean;

  constructor({ text, isGuessed }: DecodedText) {
    this.source = text;
    this.isGuessed = isGuessed;
    this.next = this.scan();
  }

  /** Counts towards the limit on tokens. */
  spend(tokens: number, place: { readonly offset: number }): void {
    this.count += tokens;
    if (this.count > MOST_TOKENS) this.refuse(place, `the text has more than ${MOST_TOKENS} tokens`);
  }

  refuse({ offset }: { readonly offset: number }, cause: string): never {
    const { line, column } = placeOf(this.source, offset);
    refuseAt(line, column, cause);
  }

  unexpected(token: Token, expected: string): never {
    const kind = token.kind === "string" || token.kind === "char" ? `the ${token.kind} ` : "";
    const found = token.kind === "end" ? "the end of the text" : kind + quote(token.text);
    this.refuse(token, `expected ${expected}, but found ${found}`);
  }

  take(): Token {
    const token = this.next;
    this.next = this.scan();
    return token;
  }

  sees(symbol: string): boolean {
    return this.next.kind === "symbol" && this.next.text === symbol;
  }

  /** Takes the symbol if it comes next. */
  accept(symbol: string): boolean {
    return this.sees(symbol) && Boolean(this.take());
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.unexpected(this.next, quote(symbol));
  }

  /** Takes a string, and those that follow it. */
  takeString(): string {
    let text = "";
    while (this.next.kind === "string") text += this.take().text;
    return text;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.source)?.[0];
    this.offset += text?.length ?? 0;
    return text;
  }

  private skipBlockComment(): void {
    const start = { offset: this.offset };
    let depth = 0;
    do {
      if (this.offset >= this.source.length) this.refuse(start, 'this comment has no "*/"');
      const step = this.source.startsWith("/*", this.offset) ? 1 : this.source.startsWith("*/", this.offset) ? -1 : 0;
      depth += step;
      this.offset += step === 0 ? 1 : 2;
    } while (depth > 0);
  }

  private skipSpace(): void {
    const start = this.offset;
    while (true) {
      if (this.source.startsWith("/*", this.offset)) this.skipBlockComment();
      else if (!this.match(/\s+|\/\/[^\n]*/y)) break;
    }
    for (let index = start; index < this.offset; index++) if (this.source[index] === "\n") this.line++;
  }

  private scanEscape(): string {
    const start = { offset: this.offset++ };
    this.spend(1, start);
    const digits = this.match(/x[0-9a-f]+|[0-7]+/iy);
    if (digits === undefined) {
      const letter = this.source.charAt(this.offset++);
      return ESCAPES[letter] ?? this.refuse(start, `unknown escape \\${letter}; a backslash is written \\\\`);
    }
    const code = /^x/i.test(digits) ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
    return code <= 255 ? String.fromCharCode(code) : this.refuse(start, "an escape's code must be at most 255");
  }

  private scanQuoted(mark: string): string {
    const start = { offset: this.offset++ };
    for (let text = "";; text += this.scanEscape()) {
      text += this.match(mark === '"' ? /[^"\\\n]*/y : /[^'\\\n]*/y);
      if (this.source[this.offset] === "\\") continue;
      if (this.source[this.offset++] === mark) return text;
      this.refuse(start, `this ${mark} is not closed on its line`);
    }
  }

  private scan(): Token {
    this.skipSpace();
    const { offset, line } = this;
    if (offset >= this.source.length) return { kind: "end", text: "", offset, line };
    this.spend(1, { offset });
    const first = String.fromCodePoint(this.source.codePointAt(offset) as number);
    if (first === '"' || first === "'") {
      const text = this.scanQuoted(first);
      // A comment in another code page does no harm, but a string would be garbled.
      if (this.isGuessed) checkGuess(this.source.slice(offset, this.offset), line);
      return { kind: first === '"' ? "string" : "char", text, offset, line };
    }
    for (const [kind, pattern] of BARE_TOKENS) {
      const text = this.match(pattern);
      if (text) return { kind, text, offset, line };
    }
    this.refuse({ offset }, `unexpected ${quote(first)}${hintFor(first)}`);
  }
}
