// Bundles the playground, and serves it on loopback or writes it to a folder.
import { serveSite } from "../_serve.ts";

await serveSite({
  task: "playground",
  title: "The playground",
  defaultPort: 8000,
  files: ["index.html", "style.css"].map((name) => new URL(name, import.meta.url)),
  script: { name: "playground.js", entry: "examples/playground/main.ts", wrapper: "wholeScript" },
});
