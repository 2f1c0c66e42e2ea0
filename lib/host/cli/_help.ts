import type { Command, Flag } from "./_arguments.ts";

const COLUMNS = 80;

/** Help is ASCII, so it can do without the Unicode tables that `Text` would load. */
function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${COLUMNS - indent - 1}}(?= |$)`, "gm")) ?? [];
  return lines.join(`\n${" ".repeat(indent)}`);
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, about]) => `  ${term.padEnd(width)}  ${wrap(about, width + 4)}`).join("\n");
}

function flagRow([name, flag]: readonly [string, Flag]): [string, string] {
  const term = `${flag.short ? `-${flag.short},` : "   "} --${name} ${flag.value ?? ""}`.trimEnd();
  const choices = flag.expected?.startsWith("one of") ? ` One${flag.expected.slice(3)}.` : "";
  return [term, flag.about + choices + (flag.default === undefined ? "" : ` Default: ${flag.default}.`)];
}

function page(
  usage: string,
  about: string,
  lists: Readonly<Record<string, string>>,
  examples: readonly string[],
): string {
  const sections = Object.entries({ ...lists, Examples: examples.map((example) => `  ${example}`).join("\n") });
  return [`Usage: ${usage}`, wrap(about, 0), ...sections.map(([title, body]) => `${title}:\n${body}`)].join("\n\n") +
    "\n";
}

export function commandHelp(name: string, { operands, about, flags, examples }: Command): string {
  const options = table(Object.entries({ ...flags, help: { short: "h", about: "Show this help." } }).map(flagRow));
  return page(["gloam", name, ...operands, "[options]"].join(" "), about, { Options: options }, examples);
}

export function programHelp(commands: Readonly<Record<string, { readonly summary: string }>>): string {
  const lists = {
    Commands: table(Object.entries(commands).map(([name, { summary }]) => [name, summary])),
    Options: table([["-h, --help", "Show this help. After a command, show that command's help."], [
      "-V, --version",
      "Show the version.",
    ]]),
  };
  return page("gloam <command> [options]", "Makes, shows and converts roguelike maps and art.", lists, [
    "gloam map caves --seed ember",
    "gloam map island --seed ember --output island.png",
    "gloam map maze --seed ember --format json | gloam path",
    "gloam roll 4d6k3 --count 6",
  ]);
}
