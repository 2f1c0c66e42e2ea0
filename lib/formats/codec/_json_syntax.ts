// JSON.parse neither limits nesting nor, on most engines, says where a text goes wrong.
import { quote } from "../../core/_check.ts";
import { refuseAt } from "../../core/_refusal.ts";
import { placeOf } from "../_text.ts";

/** Codecs recurse, so deeper data could overflow the stack. */
const DEEPEST = 256;
const SCALAR = /^(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null)$/;

function refuseOffset(text: string, offset: number, cause: string): never {
  const { line, column } = placeOf(text, offset);
  refuseAt(line, column, cause);
}

/** The offset after the string that opens at `start`. It is past the text if the string is not closed. */
function endOfString(text: string, start: number): number {
  let offset = start + 1;
  while (offset < text.length && text[offset] !== '"') offset += text[offset] === "\\" ? 2 : 1;
  return offset + 1;
}

function admitDepth(text: string): void {
  for (let offset = 0, depth = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') offset = endOfString(text, offset) - 1;
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > DEEPEST) {
      refuseOffset(text, offset, `the JSON is nested more than ${DEEPEST} deep`);
    }
  }
}

function isString(token: string): boolean {
  try {
    return token.startsWith('"') && typeof JSON.parse(token) === "string";
  } catch {
    return false;
  }
}

/** Follows the grammar of RFC 8259 through a text that is known to be faulty, as far as its first fault. */
function refuseSyntax(text: string): never {
  const tokens = /[ \t\n]*([\w.+-]+|[^]?)/y;
  let [token, start] = ["", 0];
  const advance = (): void => {
    token = tokens.exec(text)![1];
    start = tokens.lastIndex - token.length;
    if (token !== '"') return;
    token = text.slice(start, endOfString(text, start));
    tokens.lastIndex = start + token.length;
  };
  const unexpected = (expected: string): never => {
    const found = token === ""
      ? "the end"
      : token.startsWith('"') && !isString(token)
      ? "a broken string"
      : quote(token);
    refuseOffset(text, start, `the text is not JSON: expected ${expected}, but found ${found}`);
  };
  const take = (isRight: boolean, expected: string): void => isRight ? advance() : unexpected(expected);
  const takeValue = (): void => {
    const close = token === "[" ? "]" : token === "{" ? "}" : undefined;
    if (!close) return take(isString(token) || SCALAR.test(token), "a value");
    advance();
    for (let isFirst = true; token !== close; isFirst = false) {
      if (!isFirst) take(token === ",", `"," or "${close}"`);
      if (close === "}") {
        take(isString(token), "a key in double quotes");
        take(token === ":", '":"');
      }
      takeValue();
    }
    advance();
  };
  advance();
  takeValue();
  return unexpected("the end");
}

export function readJson(text: string): unknown {
  admitDepth(text);
  try {
    return JSON.parse(text);
  } catch {
    refuseSyntax(text);
  }
}
