import { Registry } from '../design/registry.js';
import { CATALOGUE, isBuiltIn } from './catalogue.js';
import type { Target } from './types.js';

export const vendorTargets = new Registry<Target>('targets');

/**
 * Adds a target to `generateCode` and to every `<filter-summary>`, or replaces one added before.
 * Returns the function that removes it.
 */
export function registerTarget(id: string, target: Target): () => void {
  if (typeof id !== 'string' || !/^[a-z][\w.-]*$/i.test(id)) {
    throw new TypeError('A target\'s id starts with a letter and has no spaces, as in "acme-dsp".');
  }
  if (isBuiltIn(id)) throw new RangeError(`"${id}" is a built-in target. Choose another id.`);
  if (typeof target?.label !== 'string' || typeof target.generate !== 'function') {
    throw new TypeError('A target needs a label and a generate(filter, options) function.');
  }
  return vendorTargets.add(id, target);
}

export function vendorTarget(id: string): Target | undefined {
  return vendorTargets.entries.get(id);
}

/** Labels by id: the built-in targets, then the vendors'. */
export function targetLabels(): Map<string, string> {
  const entries = [...Object.entries(CATALOGUE), ...vendorTargets.entries];
  return new Map(entries.map(([id, { label }]) => [id, label]));
}

export function unknownTargetMessage(id: string): string {
  return `There is no target "${id}". Use one of ${[...targetLabels().keys()].join(', ')}.`;
}
