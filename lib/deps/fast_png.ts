export { decode, encode, type ImageData } from "npm:fast-png@^8.0.0";
