import {
  asksForParameters,
  createDesign,
  designsFromBands,
  isParameterStage,
  parameterDesignerOf,
  typeOf,
} from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import {
  changeParameterMethod,
  changeParameters,
  changeSampleRate,
} from '../../engine/entries/editing.js';
import { parseQuantity } from '../../engine/entries/numbers.js';
import { applyBandAttributes } from './band-attributes.js';
import { lowerCase, read, readParameters } from './read-attributes.js';
import type { Attributes } from './read-attributes.js';

/**
 * Applies the attributes that changed, and so keeps what the user did to the rest. `isNew` says
 * that the design still has the default bands.
 */
export function applyAttributes(
  base: Design,
  attributes: Attributes,
  changed: ReadonlySet<string>,
  isNew: boolean,
): Design {
  const named = read(attributes, 'method', lowerCase);
  const method = (changed.has('method') && named) || base.h1?.method || '';
  const isByParameters =
    isParameterStage(base.h1) && base.h1.method === method
      ? !designsFromBands(method) || !(changed.has('pass') || changed.has('stop'))
      : asksForParameters(
          method,
          Object.keys(attributes).filter((name) => changed.has('method') || changed.has(name)),
        );
  return isByParameters
    ? applyParameterAttributes(base, attributes, changed, method)
    : applyBandAttributes(base, attributes, changed, isNew);
}

/** A new method takes its parameters from all of the attributes. */
function applyParameterAttributes(
  base: Design,
  attributes: Attributes,
  changed: ReadonlySet<string>,
  method: string,
): Design {
  const fs = read(attributes, 'fs', (text) => parseQuantity(text, 'Hz'));
  // The edits that follow assume that the sample rate is valid.
  createDesign({ fs, h1: null });
  const { parameters } = parameterDesignerOf(method);
  const givesHz = Object.entries(parameters).some(
    ([name, one]) => attributes[name] && typeOf(one).moveFrequencies,
  );
  const design =
    changed.has('fs') && fs ? changeSampleRate(base, fs, givesHz ? 'keep' : 'scale') : base;
  const next = changeParameterMethod(design, method);
  const isWanted = (name: string): boolean => next !== design || changed.has(name);
  return changeParameters(next, readParameters(attributes, parameters, isWanted));
}
