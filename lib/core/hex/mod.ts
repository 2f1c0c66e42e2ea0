/**
 * Hexagons.
 *
 * @module
 */
export {};
