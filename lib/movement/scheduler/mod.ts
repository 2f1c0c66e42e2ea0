/**
 * Whose turn is next. An actor with an interval of 10 acts twice as often as one with 20, and of two turns at the same
 * time, the one that was scheduled first comes first, unless the other is marked `first`. Fractional times tie if
 * they agree to 12 digits. Each change copies the list of turns.
 *
 * A scheduler is plain data, so it can be saved as JSON. Objects come back from a save as copies, so find such actors
 * with `removeWhere` and `rescheduleWhere`.
 *
 * @module
 */
export {
  add,
  make,
  next,
  remove,
  removeWhere,
  reschedule,
  rescheduleWhere,
  type Scheduler,
  type Taken,
  type Timing,
  upcoming,
} from "./_scheduler.ts";
export type { Turn } from "./_agenda.ts";
