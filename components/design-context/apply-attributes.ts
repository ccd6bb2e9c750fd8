import {
  asksForParameters,
  bandDesignerOf,
  createDesign,
  DesignError,
  designsFromBands,
  findMethod,
  isParameterStage,
  isSpecification,
  methodIds,
  parameterDesignerOf,
  typeOf,
} from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import {
  changeParameterMethod,
  changeParameters,
  changeSampleRate,
  changeSpecification,
} from '../../engine/entries/editing.js';
import { parseQuantity } from '../../engine/entries/numbers.js';
import { applyBandAttributes } from './band-attributes.js';
import { BAND_ATTRIBUTES, lowerCase, read, readParameters } from './read-attributes.js';
import type { Attributes } from './read-attributes.js';

const unknownMethod = (id: string): DesignError =>
  new DesignError('h1.method', `The method must be one of ${methodIds().join(', ')}, not "${id}".`);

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
  const fs = read(attributes, 'fs', (text) => parseQuantity(text, 'Hz'));
  const named = read(attributes, 'method', lowerCase);
  // The edits that follow assume that these two are valid.
  createDesign({ fs, h1: null });
  if (named && !findMethod(named)) throw unknownMethod(named);
  const method = (changed.has('method') && named) || base.h1?.method || '';
  const isByParameters =
    isParameterStage(base.h1) && base.h1.method === method
      ? !designsFromBands(method) || !(changed.has('pass') || changed.has('stop'))
      : asksForParameters(method, Object.keys(attributes));

  const { parameters } = parameterDesignerOf(method);
  const givesHz = isByParameters
    ? Object.entries(parameters).some(
        ([name, one]) => attributes[name] && typeOf(one).moveFrequencies,
      )
    : Boolean(attributes.pass || attributes.stop);
  const design =
    changed.has('fs') && fs !== undefined
      ? changeSampleRate(base, fs, givesHz ? 'keep' : 'scale')
      : base;
  if (isByParameters) {
    const next = changeParameterMethod(design, method);
    const isWanted = (name: string): boolean => next !== design || changed.has(name);
    return changeParameters(next, readParameters(attributes, parameters, isWanted));
  }
  const concernsBands = (name: string): boolean =>
    name === 'method' || BAND_ATTRIBUTES.includes(name);
  const withBands = [...changed].some(concernsBands)
    ? applyBandAttributes(design, attributes, changed, isNew)
    : design;
  const { h1 } = withBands;
  if (!isSpecification(h1)) return withBands;
  const isWanted = (name: string): boolean => changed.has(name) || changed.has('method');
  return changeSpecification(
    withBands,
    readParameters(attributes, bandDesignerOf(h1.method).parameters, isWanted),
  );
}
