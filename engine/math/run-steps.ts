/** Runs a generator to its end without pausing at its yields, and returns its result. */
export function runSteps<Result>(steps: Iterator<unknown, Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
