import { createDesign } from '../validation/create-design.js';
import type { Design, Implementation } from '../design/types.js';
import type { Fix } from './types.js';

/** A fix that changes some settings of `design.implementation` and keeps the rest. */
export function implementationFix(
  design: Design,
  label: string,
  change: Partial<Implementation>,
): Fix {
  const implementation = { ...design.implementation, ...change };
  return { label, design: createDesign({ ...design, implementation }) };
}
