/**
 * Who stands where.
 *
 * @module
 */
export {};
