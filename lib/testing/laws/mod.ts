/**
 * Property tests for your own algorithms. Each function here takes one of yours, and returns a record of fast-check
 * properties. Assert those that your function should have.
 *
 * @module
 */
export type { Law } from "./_law.ts";
export { type ShadowLaws, sight, type SightLaws } from "./_sight.ts";
export { sightStyle, type SightStyleLaws } from "./_sight_style.ts";
export type { Sight, SightOptions } from "./_viewer.ts";
export {
  goalMap,
  type GoalMapLaws,
  type GoalSearch,
  type MovementOptions,
  path,
  type PathLaws,
  type Search,
} from "./_movement.ts";
export {
  generator,
  type GeneratorLaws,
  type GeneratorOptions,
  generatorStyle,
  type GeneratorStyleLaws,
  type LevelGenerator,
  type LevelLaws,
} from "./_generator.ts";
export { type LockDesigner, locks, type LocksLaws, type LocksOptions } from "./_locks.ts";
export { noise, type NoiseLaws, type NoiseOptions, type NoiseSource, type SourceLaws } from "./_noise.ts";
export { codec, type CodecLaws, type IsolationLaws, pure, type PurityLaws, type TwoWayCodec } from "./_values.ts";
export { pathHistory, type PathHistoryLaws, type PathHistoryOptions } from "./_history.ts";
export { program, type ProgramLaws, type ProgramOptions } from "./_program.ts";
