// expression = [number "x"] product { ("+" | "-") product }
// product    = factor { ("*" | "x") factor | "/" number }
// factor     = ["+" | "-"] (amount | [amount] "d" faces [selection [number]])
// amount     = number | "(" expression ")"
// faces      = (number | "%") ["!"] | "f"
// selection  = "k" | "kh" | "kl" | "dh" | "dl"
import { quote } from "../_check.ts";
import { attempt, refuse } from "../_refusal.ts";
import { type DecodeError, type Either } from "../_result.ts";
import { type Faces, pool, type Selection } from "./_pool.ts";
import { constant, isExact, MOST_DICE, MOST_SIDES, product, rescaled, sum, type Term, whole } from "./_terms.ts";

const LONGEST_TEXT = 1000;
const DEEPEST_NESTING = 32;
const TOKEN = /\d*\.\d+|\d+\.?|\S/gu;
const NUMBER = /\d/;
/** Signs as a rule book prints them. */
const PRINTED: Readonly<Record<string, string>> = { "×": "*", "÷": "/", "−": "-", "–": "-" };

function refuseNotation(text: string, column: number, reason: string): never {
  refuse(`${quote(text)} is not dice notation: at column ${column}, ${reason}`, { column });
}

class Parser {
  readonly #text: string;
  readonly #tokens: readonly { readonly text: string; readonly column: number }[];
  #position = 0;
  #diceLeft = MOST_DICE;

  constructor(text: string) {
    this.#text = text;
    const tokens = [...text.matchAll(TOKEN)].map((match) => ({
      text: PRINTED[match[0]] ?? match[0].toLowerCase(),
      column: match.index! + 1,
    }));
    this.#tokens = [...tokens, { text: "", column: text.length + 1 }];
  }

  all(): Parsed {
    const term = this.#expression(0);
    if (this.#next !== "") this.#expected("+, -, *, / or the end");
    return { term, notation: this.#tokens.map(({ text }) => text).join("") };
  }

  get #next(): string {
    return this.#tokens[this.#position].text;
  }

  #take(text: string): boolean {
    const found = this.#next === text;
    if (found) this.#position++;
    return found;
  }

  #refuse(reason: string, position = this.#position): never {
    refuseNotation(this.#text, this.#tokens[position].column, reason);
  }

  #expected(what: string): never {
    this.#refuse(`expected ${what}, but found ${this.#next === "" ? "the end" : quote(this.#next)}`);
  }

  #exact(term: Term, position: number): Term {
    return isExact(term) ? term : this.#refuse("the value has too many digits to be exact", position);
  }

  #expression(depth: number): Term {
    const start = this.#position;
    // libtcod's multiplier covers all that follows it.
    const multiplier = NUMBER.test(this.#next) && this.#tokens[start + 1].text === "x" ? this.#number() : undefined;
    if (multiplier) this.#position++;
    let total = this.#product(depth);
    while (this.#next === "+" || this.#next === "-") {
      const sign = this.#position++;
      const term = this.#signed(sign, this.#product(depth));
      const a = this.#exact(rescaled(total, term.scale), sign);
      const b = this.#exact(rescaled(term, total.scale), sign);
      total = this.#exact(sum(a, b), sign);
    }
    return multiplier ? this.#exact(product(multiplier, total), start) : total;
  }

  #signed(sign: number, term: Term): Term {
    return this.#tokens[sign].text === "-" ? product(constant(-1), term) : term;
  }

  #product(depth: number): Term {
    let total = this.#factor(depth);
    while (this.#next === "*" || this.#next === "x" || this.#next === "/") {
      const sign = this.#position;
      const divides = this.#tokens[this.#position++].text === "/";
      const factor = divides ? constant(1, this.#integer("a divisor", 1, MOST_SIDES)) : this.#factor(depth);
      total = this.#exact(product(total, factor), sign);
    }
    return total;
  }

  #factor(depth: number): Term {
    const sign = this.#position;
    if (!this.#take("-")) this.#take("+");
    const start = this.#position;
    const amount = this.#amount(depth);
    return this.#signed(sign, this.#take("d") ? this.#pool(amount, start) : amount);
  }

  #bracket(depth: number): Term {
    if (depth > DEEPEST_NESTING) this.#refuse(`brackets may be at most ${DEEPEST_NESTING} deep`);
    this.#position++;
    const term = this.#expression(depth);
    return this.#take(")") ? term : this.#expected("+, -, *, / or )");
  }

  #number(): Term {
    const position = this.#position++;
    const [units, decimals = ""] = this.#tokens[position].text.split(".");
    return this.#exact(constant(Number(units + decimals), Number(`1${"0".repeat(decimals.length)}`)), position);
  }

  #integer(what: string, min: number, max: number): number {
    const value = /^\d+$/.test(this.#next) ? Number(this.#next) : NaN;
    if (!(value >= min && value <= max)) this.#expected(`${what} from ${min} to ${max}`);
    this.#position++;
    return value;
  }

  /** A number or a bracket. Before a "d" it counts dice, and may be left out. */
  #amount(depth: number): Term {
    if (this.#next === "(") return this.#bracket(depth + 1);
    if (this.#next === "d") return constant(1);
    if (!NUMBER.test(this.#next)) this.#expected("a number, a die or (");
    const countsDice = this.#tokens[this.#position + 1].text === "d";
    return countsDice ? constant(this.#integer("a number of dice", 0, MOST_DICE)) : this.#number();
  }

  #pool(count: Term, start: number): Term {
    const [fewest, most] = [whole(count, count.min), whole(count, count.max)];
    if (fewest < 0) this.#refuse(`the number of dice could be ${fewest}`, start);
    if ((this.#diceLeft -= most) < 0) this.#refuse(`a roll may have at most ${MOST_DICE} dice`, start);
    return pool(count, this.#faces(), this.#selection(most));
  }

  #faces(): Faces {
    if (this.#take("f")) return { lowest: -1, highest: 1, explodes: false };
    const sides = this.#take("%") ? 100 : this.#integer("% or a number of sides", 1, MOST_SIDES);
    if (sides === 1 && this.#next === "!") this.#refuse("a die with one side would always explode");
    return { lowest: 1, highest: sides, explodes: this.#take("!") };
  }

  #selection(mostDice: number): Selection {
    const keeps = this.#take("k");
    if (!keeps && !this.#take("d")) return { keptOf: (rolled) => rolled, keepsHighest: true };
    const lowest = this.#take("l");
    if (!lowest && !this.#take("h") && !keeps) this.#expected("l or h, to drop the lowest or highest dice");
    const what = `a number of dice to ${keeps ? "keep" : "drop"}`;
    const chosen = NUMBER.test(this.#next) ? this.#integer(what, 0, mostDice) : 1;
    return keeps
      ? { keptOf: (rolled) => Math.min(chosen, rolled), keepsHighest: !lowest }
      : { keptOf: (rolled) => Math.max(rolled - chosen, 0), keepsHighest: lowest };
  }
}

export interface Parsed {
  readonly term: Term;
  readonly notation: string;
}

export function parseNotation(text: string): Either<DecodeError, Parsed> {
  return attempt(() => {
    if (text.length > LONGEST_TEXT) refuseNotation(text, LONGEST_TEXT + 1, `the limit is ${LONGEST_TEXT} characters`);
    return new Parser(text).all();
  });
}
