export { IGNORE_STEPS as UNMETERED } from './step-counter.js';
export type { StepCounter as Spend } from './step-counter.js';
