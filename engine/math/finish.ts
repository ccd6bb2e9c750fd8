export { runSteps as finish } from './run-steps.js';
