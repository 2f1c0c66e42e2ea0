// A seed keeps its name, so a set never changes once it is released: a better one gets a new name.
import type { SyllableSet } from "./_syllable_set.ts";

/** The syllable sets that come with the library. */
export type SetName = "human" | "elf" | "dwarf" | "orc" | "demon" | "town" | "tavern" | "scroll";

/**
 * Syllable sets, ready for {@linkcode fromSyllables}. Each of the first five also has epithets, as `$p`.
 *
 * ```ts
 * import { Names, Random } from "gloam";
 * Random.run("ember")(Names.fromSyllables(Names.sets.tavern)).startsWith("The "); // => true
 * Random.run("ember")(Names.fromSyllables({ ...Names.sets.orc, rules: ["$s$e_$p"] })).includes(" "); // => true
 * ```
 */
// deno-fmt-ignore
export const sets: Readonly<Record<SetName, SyllableSet>> = {
  human: {
    rules: ["$s$e"],
    start: [
      "Al", "Ald", "An", "Ar", "Bal", "Ber", "Bran", "Cal", "Cor", "Dar", "Ed", "El", "Em", "Fen", "Gar", "God", "Hal",
      "Her", "Is", "Jor", "Ken", "Leo", "Mal", "Mar", "Mer", "Nor", "Os", "Ran", "Ros", "Sel", "Tam", "Wen", "Wil",
    ],
    end: [
      "a", "an", "ard", "bert", "da", "dric", "elle", "en", "eth", "frey", "gard", "hild", "ia", "ina", "is", "lin",
      "mund", "na", "ora", "ric", "ton", "wald", "ward", "win", "wyn",
    ],
    post: ["the Bold", "the Fair", "the Grey", "the Lame", "the Red", "the Wise", "the Younger", "of the Marsh"],
    illegal: [
      "dd", "dt", "ldb", "ldf", "ldg", "ldn", "eoa", "eoe", "eoi", "eoo", "goda", "godi", "sh", "sd", "sn", "nn", "mn",
      "lel", "rar", "ror",
    ],
  },
  elf: {
    rules: ["$s$e", "$s$m$e"],
    start: [
      "Ael", "Aer", "Al", "Cael", "Cel", "Eil", "El", "Fael", "Gal", "Hal", "Il", "Is", "Ith", "Lael", "Lir", "Lor",
      "Mael", "Mir", "Naer", "Nim", "Ol", "Rhian", "Saer", "Syl", "Tael", "Thal", "Vael", "Yl",
    ],
    middle: ["ad", "al", "an", "ar", "av", "el", "en", "er", "eth", "il", "ith", "ov"],
    end: ["ael", "aith", "andir", "ara", "aris", "eth", "ia", "ian", "iel", "ion", "ira", "is", "or", "wen", "yn", "ys"],
    post: ["Dawnsinger", "Dewfall", "Farstrider", "Leafwhisper", "Moonbrook", "Starbough", "Willowshade"],
    illegal: [
      "anal", "enis", "vw", "lal", "lel", "lil", "rar", "rer", "rir", "ror", "aelae", "aerae", "galad", "theth", "thith",
      "thaith", "nan",
    ],
  },
  dwarf: {
    rules: ["$s$e"],
    start: [
      "Bald", "Bar", "Bor", "Bol", "Brag", "Brom", "Dag", "Dol", "Drom", "Durg", "Eld", "Fald", "Gald", "Gorm", "Grim",
      "Gund", "Hald", "Hark", "Hjal", "Kar", "Keld", "Khar", "Krag", "Morg", "Nal", "Norv", "Orm", "Rurg", "Skal",
      "Thrum", "Tor", "Ulf", "Vond",
    ],
    end: ["a", "ak", "ar", "din", "dis", "ek", "grim", "hild", "i", "ik", "in", "li", "na", "ok", "ra", "rik", "un", "ur"],
    post: ["Anvilhand", "Coalbeard", "Deepdelver", "Flintbrow", "Ironfoot", "Oathkeeper", "Stonehewer"],
    illegal: ["dd", "gg", "dg", "kg", "rgd", "rkd", "rvd", "rvg", "rvh", "rvn", "rvl", "ldn", "ndn", "mn", "ldl", "lr", "rar", "rur"],
  },
  orc: {
    rules: ["$s$e", "%25$s$m$e"],
    start: [
      "Az", "Bog", "Brug", "Drak", "Durz", "Gash", "Ghor", "Gnar", "Grish", "Grub", "Hrak", "Karg", "Krug", "Lug",
      "Maug", "Mog", "Muz", "Narg", "Ogr", "Rag", "Shar", "Skab", "Snag", "Thok", "Ug", "Urz", "Vrog", "Yag", "Zag",
    ],
    middle: ["ab", "ag", "ar", "ok", "ub", "ur", "uz"],
    end: ["a", "ak", "ash", "at", "bag", "dush", "gul", "mash", "nak", "og", "ok", "rat", "rok", "ub", "ug", "uk", "ush"],
    post: ["Bonegnawer", "Eyegouger", "Halftusk", "Skullsplitter", "the Cruel", "the Foul", "the Vast"],
    illegal: ["grb", "grd", "grg", "grm", "grn", "grr", "kg", "rgg", "bb", "gag", "gog", "gug", "kak", "kok", "kuk"],
  },
  demon: {
    rules: ["$s$m$e", "%50$s$e", "%20$s'$v$c$e"],
    start: [
      "Abr", "Az", "Baal", "Bel", "Chem", "Draz", "Gor", "Iz", "Khaz", "Mal", "Meph", "Mor", "Nerg", "Nyx", "Orc",
      "Phor", "Raz", "Sath", "Thaum", "Ur", "Vass", "Vor", "Xaph", "Xer", "Yeg", "Zar", "Zeb",
    ],
    middle: ["ab", "ag", "am", "aph", "az", "eb", "ech", "ez", "im", "og", "om", "oth", "ul"],
    end: ["ael", "akh", "as", "ath", "ax", "eth", "ias", "ith", "ius", "och", "on", "or", "oth", "ul", "us", "yx"],
    vowels: ["a", "e", "o", "u"],
    consonants: ["g", "kh", "l", "r", "th", "z"],
    post: ["the Devourer", "the Flayed", "the Hollow", "the Unlit", "of the Ninth Pit", "Who Waits"],
    illegal: ["gag", "gog", "zaz", "zez", "mam", "mom", "mim", "bab", "beb", "lul", "ror", "sas", "sus", "moron", "homo"],
  },
  town: {
    rules: ["$s$e", "%15$P_$s$e", "%10$s$e_$p"],
    pre: ["East", "Great", "High", "Little", "Lower", "Nether", "North", "Old", "South", "Upper", "West"],
    start: [
      "Alder", "Amber", "Ash", "Barrow", "Black", "Bram", "Briar", "Cinder", "Cold", "Crow", "Deep", "Dun", "Elm",
      "Fern", "Fox", "Frost", "Grey", "Hart", "Hazel", "Iron", "Kings", "Lark", "Marsh", "Mill", "Mist", "Moss", "Oak",
      "Raven", "Red", "Rook", "Salt", "Stan", "Swan", "Thorn", "Whit", "Willow", "Winter", "Wolf", "Yew",
    ],
    end: [
      "borough", "bourne", "bridge", "brook", "bury", "by", "combe", "croft", "dale", "fell", "field", "ford", "gate",
      "ham", "haven", "holt", "hurst", "ley", "mere", "moor", "mouth", "stead", "thorpe", "ton", "well", "wick", "wood",
    ],
    post: ["Abbey", "Bay", "Cross", "End", "Ferry", "Green", "Heath", "Keep", "Market", "Vale"],
    illegal: ["hh", "ww", "tt", "ff", "dd", "mm", "ssh", "shs", "kc", "stst", "stth"],
  },
  tavern: {
    rules: ["The_$P_$s", "%35The_$s_and_$e", "%25The_$s's_$p"],
    pre: [
      "Black", "Blind", "Copper", "Crooked", "Dancing", "Drowned", "Drunken", "Gilded", "Green", "Grinning", "Hungry",
      "Jolly", "Last", "Limping", "Lucky", "Old", "One-Eyed", "Red", "Rusty", "Silver", "Sleeping", "Wandering",
    ],
    start: [
      "Badger", "Bear", "Boar", "Crow", "Dragon", "Eel", "Ferret", "Fiddler", "Fox", "Friar", "Giant", "Goat", "Goose",
      "Griffin", "Hare", "Heron", "Hound", "Knight", "Mermaid", "Otter", "Owl", "Pilgrim", "Stag", "Toad", "Wyvern",
    ],
    end: ["Anchor", "Anvil", "Barrel", "Bell", "Candle", "Crown", "Flagon", "Harp", "Kettle", "Key", "Lantern", "Plough"],
    post: ["Arms", "Cellar", "Cup", "Folly", "Head", "Hearth", "Rest", "Return", "Table"],
  },
  scroll: {
    rules: ["$c$v$e_$c$v$m$v", "$c$v$m$v$50e", "$v$m$v$e_$c$v$e"],
    vowels: ["A", "A", "E", "I", "O", "O", "U"],
    consonants: ["B", "DR", "GL", "H", "KR", "L", "M", "PR", "QU", "R", "TH", "V", "X", "Y", "Z", "ZH"],
    middle: ["B", "D", "L", "LB", "M", "ND", "R", "RV", "TH", "V", "X", "Z"],
    end: ["B", "L", "M", "N", "R", "TH", "X", "Z"],
    illegal: ["UU", "HOMO", "BUM", "YID", "HORE", "ANAL", "NAZI", "DAMN", "QUIM", "MORON", "VOMIT", "URIN"],
  },
};
