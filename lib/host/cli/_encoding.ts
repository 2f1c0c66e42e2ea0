// The flag --encoding, and the text of a file.
import { attempt, refuse } from "../../core/_refusal.ts";
import { CP437 } from "../../display/text/_cp437.ts";
import { hasMark } from "../../formats/_bytes.ts";
import { codePageToUtf8, wideToUtf8 } from "../../formats/_encodings.ts";
import { refuseOtherBinary } from "../../formats/_other_formats.ts";
import { admitText, type DecodedText, decodeText } from "../../formats/_text.ts";
import type { Parameter } from "../_parameters.ts";
import { required } from "./_failure.ts";
import type { Source } from "./_read.ts";

/** A way to read bytes as text. */
export interface Encoding {
  readonly name: string;
  /** Throws if the bytes are not valid in this encoding. */
  readonly toUtf8: (bytes: Uint8Array) => Uint8Array;
}

const SLICE = 0x100000;

/** Those that `TextDecoder` lacks, or gets wrong on Node 20. */
const OWN_ENCODINGS = new Map<string, Encoding["toUtf8"]>([
  ["cp437", (bytes) => codePageToUtf8(bytes, CP437.slice(0x80))],
  ["windows-1252", (bytes) => codePageToUtf8(bytes)],
  ["utf-32le", (bytes) => wideToUtf8(bytes, { unitBytes: 4, littleEndian: true })],
  ["utf-32be", (bytes) => wideToUtf8(bytes, { unitBytes: 4, littleEndian: false })],
]);

/** Names that people use and `TextDecoder` does not know. */
const ALIASES = new Map([
  ["ibm437", "cp437"],
  ["dos", "cp437"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["latin-1", "latin1"],
  ["utf16", "utf-16"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["macroman", "macintosh"],
]);

const BYTE_ORDER_MARKS = [
  ["utf-8", "\xef\xbb\xbf"],
  ["utf-32le", "\xff\xfe\0\0"],
  ["utf-32be", "\0\0\xfe\xff"],
  ["utf-16le", "\xff\xfe"],
  ["utf-16be", "\xfe\xff"],
] as const;

/** A slice at a time, so that no second copy of a large text is on the heap. */
function standardToUtf8(name: string, bytes: Uint8Array): Uint8Array {
  const decoder = new TextDecoder(name, { fatal: true });
  const utf8 = new Uint8Array(3 * bytes.length);
  let length = 0;
  for (let start = 0; start < bytes.length; start += SLICE) {
    const text = decoder.decode(bytes.subarray(start, start + SLICE), { stream: start + SLICE < bytes.length });
    length += new TextEncoder().encodeInto(text, utf8.subarray(length)).written;
  }
  return utf8.subarray(0, length);
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

const encoding: Parameter<Encoding> = {
  expected: "the name of an encoding, such as windows-1251, shift_jis, cp437 or utf-16le",
  read: (given) => {
    const label = ALIASES.get(given.toLowerCase()) ?? given.toLowerCase();
    const name = OWN_ENCODINGS.has(label) ? label : standardName(label);
    return name === undefined
      ? undefined
      : { name, toUtf8: OWN_ENCODINGS.get(name) ?? ((bytes) => standardToUtf8(name, bytes)) };
  },
};

export const encodingFlag = {
  ...encoding,
  value: "NAME",
  about: "The encoding of a text file, such as windows-1251, shift_jis or cp437. Unicode and Windows-1252 need none.",
};

function convert(bytes: Uint8Array, { name, toUtf8 }: Encoding): Uint8Array {
  admitText(bytes);
  refuseOtherBinary(bytes);
  const [marked] = BYTE_ORDER_MARKS.find(([, mark]) => hasMark(bytes, mark)) ?? [name];
  // "utf-16" means utf-16le to `TextDecoder`, but either order to a user.
  if (marked.startsWith("utf-16") && name.startsWith("utf-16")) return bytes;
  if (marked !== name) refuse(`the text starts with the byte-order mark of ${marked}, but --encoding is ${name}`);
  try {
    return toUtf8(bytes);
  } catch {
    refuse(`the text is not valid ${name}: is --encoding right?`);
  }
}

/** The file in UTF-8 if the user named its encoding, or else as it is. */
export function recoded(source: Source, encoding: Encoding | undefined): Source {
  return encoding
    ? { ...source, bytes: required(source.name, attempt(() => convert(source.bytes, encoding))) }
    : source;
}

export function textOf(source: Source, encoding: Encoding | undefined): DecodedText {
  return required(source.name, attempt(() => decodeText("gloam", recoded(source, encoding).bytes)));
}
