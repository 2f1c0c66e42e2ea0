// Lists of words as people type them: one to a line, or with commas, semicolons or tabs between them.
import { quote } from "../../core/_check.ts";
import { refuse, refuseAt } from "../../core/_refusal.ts";
import { orNameFormat } from "../../formats/_other_formats.ts";
import { checkGuess, type DecodedText, type Line, linesOf } from "../../formats/_text.ts";
import { LONGEST_NAME } from "../../generate/names/_search.ts";

/** Learning takes about 100 bytes of memory for each letter. */
const MOST_CHARACTERS = 1_500_000;
/** A field in straight or curly quotes, which may hold separators, or else all up to the next separator. */
const FIELD = /\s*(?:"((?:[^"]|"")*)"|'([^']*)'|[“„]([^“”]*)[“”])\s*(?=$|[,;\t|،、，；])|([^,;\t|،、，；]+)/g;
const COMMENT = /^(#|\/\/|sep=.$)/;
const BULLET = /^([-*•]|\d+[.)])\s+/;
const NUMBER = /^[+-]?[\d. ]+%?$/;

function wordsOnLine({ text, line }: Line): readonly string[] {
  // The brackets are those of an array, in JSON or in code.
  const fields = text.replace(/^\[|\];?$/g, "").replace(BULLET, "").matchAll(FIELD);
  const words = Array.from(
    fields,
    ([, quoted, single, curly, bare]) => (quoted?.replaceAll('""', '"') ?? single ?? curly ?? bare).trim(),
  )
    .filter((word) => word !== "");
  const number = words.find((word) => NUMBER.test(word));
  if (number !== undefined && !words.every((word) => NUMBER.test(word))) {
    refuseAt(
      line,
      undefined,
      `${quote(number)} is a number among words: if this is a table, keep only its column of names`,
    );
  }
  const long = words.find((word) => word.length > LONGEST_NAME);
  if (long !== undefined) {
    refuseAt(
      line,
      undefined,
      `${quote(long)} is longer than ${LONGEST_NAME} characters: put a comma or a line break after each name`,
    );
  }
  return words;
}

export function readWords({ text, isGuessed }: DecodedText): readonly string[] {
  if (text.length > MOST_CHARACTERS) {
    refuse(`the list has ${text.length} characters, over the limit of ${MOST_CHARACTERS}`);
  }
  if (isGuessed) checkGuess(text, 1);
  return orNameFormat(text, "a list of words", () => {
    if (/^\s*([<{]|STARTFONT\s)/.test(text)) refuse("this is markup or a JSON object, not a list of words");
    const words: string[] = [];
    for (const line of linesOf(text)) {
      if (!COMMENT.test(line.text)) { for (const word of wordsOnLine(line)) words.push(word); }
    }
    return words;
  });
}
