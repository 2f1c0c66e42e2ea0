// The `project` blocks of a manual page, put together into files as a reader would do it.
// A block's first line is a comment with the name of its file. Its imports and declarations replace those of the same
// name, and the rest is added. A `project whole` block replaces the file.
import { ROOT } from "../../scripts/_files.ts";

const BLOCK = /^```\w+ project( whole)?\n(?:\/\/|<!--) (\S+).*\n([\s\S]*?)^```$/gm;
const DECLARATION = /^(?:export )?(?:function|interface|type|const) (\w+)|^import [^;]*from (".*");/;
const START_OF_STATEMENT = /^(?=[a-z])/m;

function merged(old: string, added: string): string {
  const statements = new Map<unknown, string>();
  for (const statement of [old, added].flatMap((code) => code.split(START_OF_STATEMENT))) {
    const [, name, source] = DECLARATION.exec(statement) ?? [];
    statements.set(name ?? source ?? Symbol(), statement);
  }
  return [...statements.values()].join("");
}

/** Each section of a page that has such blocks, with all the files as they are at its end. */
export function projectSteps(page: string): { title: string; files: Record<string, string> }[] {
  const files: Record<string, string> = {};
  return Deno.readTextFileSync(ROOT + page).split(/^## /m).flatMap((section) => {
    const blocks = [...section.matchAll(BLOCK)];
    if (blocks.length !== section.split(/^```\w+ project/m).length - 1) {
      throw new Error(`${page}: a block names no file`);
    }
    for (const [, isWhole, name, code] of blocks) {
      files[name] = isWhole || !files[name] ? code : merged(files[name], code);
    }
    return blocks.length > 0 ? [{ title: section.split("\n")[0], files: { ...files } }] : [];
  });
}
