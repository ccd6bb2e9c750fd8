import { compareMethod } from '../../engine/entries/filter.js';
import { buildFilter } from './build-filter.js';
import { QUANTISATION_TASKS } from './quantisation-tasks.js';
import { ROOT_TASKS } from './root-tasks.js';

/**
 * The work that can leave the main thread: plain data in, optional progress, plain data out. A task
 * that designs takes its design in a field named `design`, where `runTask` looks for a page's method.
 */
export const TASKS = {
  buildFilter,
  compareMethod,
  ...ROOT_TASKS,
  ...QUANTISATION_TASKS,
};
