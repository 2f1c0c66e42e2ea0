/**
 * Wave function collapse.
 *
 * @module
 */
export {};
