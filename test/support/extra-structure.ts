import { onTestFinished } from 'vitest';
import { STRUCTURES } from '../../engine/structures/structures.js';

/**
 * Puts a structure into the table for one test: a copy of `original`, with `changes`. No fast path
 * and no export knows it. Returns the function that moves a filter from the original to the copy.
 */
export function addCopyOf(original, changes = {}) {
  STRUCTURES.copy = { ...STRUCTURES[original], label: 'Copied Form', ...changes };
  onTestFinished(() => void delete STRUCTURES.copy);
  // The schema listed the structures when it was loaded, so createDesign would refuse this one.
  return (filter) =>
    JSON.parse(JSON.stringify(filter), (key, value) =>
      key === 'structure' && value === original ? 'copy' : value,
    );
}
