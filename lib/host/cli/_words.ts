// Lists of words as people type them: one to a line, or with commas, semicolons or tabs between them.
import { quote } from "../../core/_check.ts";
import { refuse, refuseAt } from "../../core/_refusal.ts";
import { orNameFormat } from "../../formats/_other_formats.ts";
import { checkGuess, type DecodedText, linesOf } from "../../formats/_text.ts";
import { LONGEST_NAME } from "../../generate/names/_search.ts";

/** Learning takes about 100 bytes of memory for each letter. */
const MOST_CHARACTERS = 1_500_000;
/** A field and the separator after it. A field in straight or curly quotes may hold separators. */
const FIELD = /(?: *(?:"((?:[^"]|"")*)"|'([^']*)'|[“„]([^“”]*)[“”]) *|([^,;\t|،、，；]*))(?:[,;\t|،、，；]|$)/gy;
/** Comments, the fences of a Markdown block, and a spreadsheet's note of its separator. */
const SKIPPED_LINE = /^(#|\/\/|```|sep=.?$)/;
const BULLET = /^([-*•]|\d+[.)])\s+/;
const NUMBER = /^[+-]?[\d. ]+%?$/;
const HEADING = /^((first|given)[ _]?)?names?$/i;
/** A table may have this many lines, such as a title, above its headings. */
const MOST_TITLE_LINES = 4;

function fieldsOf(text: string): readonly string[] {
  // The brackets are those of an array, in JSON or in code.
  const fields = text.replace(/^\[|\];?$/g, "").replace(BULLET, "").matchAll(FIELD);
  return Array.from(
    fields,
    ([, quoted, single, curly, bare]) => (quoted?.replaceAll('""', '"') ?? single ?? curly ?? bare).trim(),
  );
}

function checkWords(words: readonly string[], line: number): void {
  const number = words.find((word) => NUMBER.test(word));
  if (number !== undefined && !words.every((word) => NUMBER.test(word))) {
    refuseAt(
      line,
      undefined,
      `${quote(number)} is a number among words: in a table, give the names the heading "name"`,
    );
  }
  const open = words.find((word) => word.startsWith('"'));
  if (open !== undefined) refuseAt(line, undefined, `${quote(open)} has a quote that does not close on its line`);
  const long = words.find((word) => word.length > LONGEST_NAME);
  if (long !== undefined) {
    refuseAt(line, undefined, `${quote(long)} is longer than ${LONGEST_NAME} characters: put commas between the names`);
  }
}

function* rowsOf(list: string): Generator<{ readonly fields: readonly string[]; readonly line: number }> {
  // A tab at the start of a line may end an empty field, so it must not be trimmed with the indentation.
  for (const { text, line } of linesOf(list.replace(/^\t/gm, '""\t'))) {
    if (!SKIPPED_LINE.test(text)) yield { fields: fieldsOf(text), line };
  }
}

/** Where the heading "name" stands, if the list is a table. Below the first line, it needs other headings beside it. */
function findHeading(list: string): { readonly line: number; readonly column: number } | undefined {
  let linesAbove = 0;
  for (const { fields, line } of rowsOf(list)) {
    const column = fields.findIndex((field) => HEADING.test(field));
    const isTable = fields.filter((field) => field !== "").length > 1;
    if (column >= 0 && (linesAbove === 0 || isTable)) return { line, column };
    if (++linesAbove > MOST_TITLE_LINES) break;
  }
}

/** Of a table, only the column of names is read. */
function wordsIn(list: string): readonly string[] {
  // deno-lint-ignore no-control-regex
  if (/^\s*([<{\x1b]|STARTFONT\s)/.test(list)) refuse("this is markup or a JSON object, not a list of words");
  const heading = findHeading(list);
  const words: string[] = [];
  for (const { fields, line } of rowsOf(list)) {
    if (heading && line <= heading.line) continue;
    const chosen = (heading ? fields.slice(heading.column, heading.column + 1) : fields).filter((word) => word !== "");
    checkWords(chosen, line);
    for (const word of chosen) words.push(word);
  }
  return words;
}

export function readWords({ text, isGuessed }: DecodedText): readonly string[] {
  if (text.length > MOST_CHARACTERS) {
    refuse(`the list has ${text.length} characters, over the limit of ${MOST_CHARACTERS}`);
  }
  if (isGuessed) checkGuess(text, 1);
  return orNameFormat(text, "a list of words", () => wordsIn(text));
}
