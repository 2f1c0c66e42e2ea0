/**
 * Locks and keys.
 *
 * @module
 */
export {};
