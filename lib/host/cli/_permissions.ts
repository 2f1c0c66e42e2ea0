// Deno's permissions. Other runtimes have none to ask for.
import { Failure } from "./_failure.ts";

export type Permission =
  | { readonly name: "read" | "write"; readonly path: string }
  | { readonly name: "net"; readonly host: string };

interface Runtime {
  readonly Deno?: { readonly permissions: { requestSync(permission: Permission): { readonly state: string } } };
}

/** Ready to paste into a shell. Deno splits a flag's value at commas, so a path that has one cannot be named. */
function flagFor(permission: Permission): string {
  const scope = "path" in permission ? permission.path : permission.host;
  if (scope.includes(",")) return `--allow-${permission.name}`;
  return `--allow-${permission.name}=${/^[\w.:/\\-]+$/.test(scope) ? scope : `'${scope.replaceAll("'", "'\\''")}'`}`;
}

/** Asks before acting, so that one message names every missing flag. At a terminal, Deno puts the question to the user. */
export function demand(action: string, ...permissions: readonly Permission[]): void {
  const { Deno } = globalThis as Runtime;
  const refused = permissions.filter((permission) =>
    Deno && Deno.permissions.requestSync(permission).state !== "granted"
  );
  if (refused.length === 0) return;
  throw new Failure(`Deno needs permission to ${action}: add ${refused.map(flagFor).join(" ")} after "deno run"`);
}
