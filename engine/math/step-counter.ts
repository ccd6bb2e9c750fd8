/**
 * A long computation calls this before each part with that part's cost, in steps of about one
 * multiply-add. It may throw to stop the computation, which is how a script is limited. Counting
 * steps, and not time, gives the same outcome on every computer.
 */
export type StepCounter = (steps: number) => void;

/** The counter for a computation that has no limit. */
export const IGNORE_STEPS: StepCounter = () => {};
