import { DesignError } from '../../engine/entries/design.js';
import type { H1 } from '../../engine/entries/design.js';
import { h1Methods } from '../../engine/entries/editing.js';
import type { Restrictions } from '../../engine/entries/editing.js';

export const RESTRICTION_ATTRIBUTES = [
  'readonly',
  'methods',
  'max-order',
  'fixed-fs',
  'word-length',
  'fraction-length',
];

function wholeNumber(element: Element, name: string): number | undefined {
  const text = element.getAttribute(name)?.trim();
  if (!text || /^\d+$/.test(text)) return text ? Number(text) : undefined;
  throw new DesignError(name, `The ${name} attribute must be a whole number, not “${text}”.`);
}

function methodsOf(element: Element): H1['method'][] | undefined {
  const text = element.getAttribute('methods')?.toLowerCase();
  const methods = text?.match(/[^\s,]+/g) as H1['method'][] | null | undefined;
  const unknown = methods?.find((method) => !h1Methods().includes(method));
  if (!unknown) return methods ?? undefined;
  throw new DesignError(
    'methods',
    `The methods attribute lists “${unknown}”. Choose from ${h1Methods().join(', ')}.`,
  );
}

/** A mistyped attribute is the `fault`, and does not lift the others. @param fs For `fixed-fs`. */
export function readRestrictions(
  element: Element,
  fs: number,
): { restrictions: Restrictions; fault: DesignError | undefined } {
  let fault: DesignError | undefined;
  const read = <Value>(
    name: string,
    parse: (element: Element, name: string) => Value,
  ): Value | undefined => {
    try {
      return parse(element, name);
    } catch (error) {
      fault ??= error as DesignError;
      return undefined;
    }
  };
  const restrictions = {
    readonly: element.hasAttribute('readonly'),
    methods: read('methods', methodsOf),
    maxOrder: read('max-order', wholeNumber),
    fs: element.hasAttribute('fixed-fs') ? fs : undefined,
    wordLength: read('word-length', wholeNumber),
    fractionLength: read('fraction-length', wholeNumber),
  };
  return { restrictions, fault };
}
