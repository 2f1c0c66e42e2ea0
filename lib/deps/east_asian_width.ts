// Pinned exactly: a new Unicode version changes how wide text is.
export { eastAsianWidth } from "npm:get-east-asian-width@1.7.0";
