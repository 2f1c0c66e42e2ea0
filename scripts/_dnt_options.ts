/** What dnt type-checks the library with. CI cannot reach dnt, so it gives the same options to TypeScript itself. */
export const DNT_COMPILER_OPTIONS = { target: "ES2022", lib: ["ES2023", "DOM", "DOM.Iterable"] } as const;

/** The types that dnt installs for that check. */
export const DNT_TYPE_PACKAGES = { "@types/node": "^20" } as const;
