import * as v from 'valibot';
import { DesignError } from './design-error.js';
import { MAX_STAGE_ORDER } from './limits.js';
import { fields, finite, listOf } from './schema-pieces.js';
import type { Section } from './types.js';

const coefficients = listOf(finite, 1, MAX_STAGE_ORDER + 1);

export const sectionList: v.GenericSchema<unknown, Section[]> = listOf(
  fields({
    b: coefficients,
    a: v.optional(coefficients, [1]),
    bIm: v.optional(coefficients),
    aIm: v.optional(coefficients),
  }),
  1,
  MAX_STAGE_ORDER,
);

/** The rules that tie several values together. @throws DesignError with a field under `sections`. */
export function checkSectionList(sections: readonly Section[]): void {
  let order = 0;
  sections.forEach(({ b, a, bIm, aIm }, index) => {
    const refuse = (key: string, message: string): never => {
      throw new DesignError(`sections[${index}].${key}`, `Section ${index + 1}: ${message}`);
    };
    if (bIm && bIm.length !== b.length) refuse('bIm', 'bIm must be as long as b.');
    if (aIm && aIm.length !== a.length) refuse('aIm', 'aIm must be as long as a.');
    if (a[0] === 0 && !aIm?.[0]) refuse('a', 'a[0] must not be 0. It is usually 1.');
    order += Math.max(b.length, a.length) - 1;
  });
  if (order > MAX_STAGE_ORDER) {
    throw new DesignError(
      'sections',
      `The sections add up to order ${order}. It must be at most ${MAX_STAGE_ORDER}.`,
    );
  }
}
