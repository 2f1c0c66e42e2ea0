/**
 * Games in a browser.
 *
 * @module
 */
export {};
