/**
 * The parts that names are made of, and the rules that join them. A part that is listed twice is twice as likely, and
 * an absent or empty list inserts nothing. Parts are literal text: a space is " ", and nothing is escaped.
 */
export interface SyllableSet {
  /**
   * Patterns, such as "$s$50m$e". `$` and a letter inserts a part, and a number between them is its chance in percent.
   * A leading `%25` makes a rule a quarter as likely as the others. `_` is a space, `/` makes the next character
   * literal, and anything else stands for itself. This is libtcod's syntax.
   */
  readonly rules: readonly string[];
  /** What `$P` inserts: titles and other words that go before a name. */
  readonly pre?: readonly string[];
  /** What `$s` inserts: first syllables. */
  readonly start?: readonly string[];
  /** What `$m` inserts: middle syllables. */
  readonly middle?: readonly string[];
  /** What `$e` inserts: last syllables. */
  readonly end?: readonly string[];
  /** What `$p` inserts: epithets and other words that go after a name. */
  readonly post?: readonly string[];
  /** What `$v` inserts, and `$?` half of the time. */
  readonly vowels?: readonly string[];
  /** What `$c` inserts, and `$?` the other half. */
  readonly consonants?: readonly string[];
  /** Text that no name may contain, in upper or lower case. */
  readonly illegal?: readonly string[];
}
