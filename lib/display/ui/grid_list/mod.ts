/**
 * A list in two dimensions.
 *
 * @module
 */
export {};
