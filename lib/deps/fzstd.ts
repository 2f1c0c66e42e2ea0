export { Decompress } from "npm:fzstd@^0.1.1";
