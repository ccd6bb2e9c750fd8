import {
  bandDesignerOf,
  createDesign,
  findMethod,
  isBasicResponse,
  isParameterStage,
  isPassband,
  isSpecification,
} from '../../engine/entries/design.js';
import type { Design, Specification } from '../../engine/entries/design.js';
import {
  changeBandMethod,
  changeResponse,
  changeSampleRate,
  changeSpecification,
  editableSpecification,
  placeEdges,
  responseOfEdges,
} from '../../engine/entries/editing.js';
import { parseQuantities, parseQuantity } from '../../engine/entries/numbers.js';
import { BAND_ATTRIBUTES, lowerCase, read, readParameters } from './read-attributes.js';
import type { Attributes } from './read-attributes.js';

interface BandValues {
  readonly fs?: number;
  readonly method?: string;
  readonly response?: Specification['response'];
  readonly pass?: number[];
  readonly stop?: number[];
  readonly ripple?: number;
  readonly attenuation?: number;
  readonly order: Specification['order'];
}

function readBandValues(attributes: Attributes): BandValues {
  const order = (text: string): Specification['order'] =>
    lowerCase(text) === 'auto' ? 'auto' : parseQuantity(text);
  const values = {
    fs: read(attributes, 'fs', (text) => parseQuantity(text, 'Hz')),
    method: read(attributes, 'method', lowerCase),
    response: read(attributes, 'response', lowerCase) as Specification['response'] | undefined,
    pass: read(attributes, 'pass', (text) => parseQuantities(text, 'Hz')),
    stop: read(attributes, 'stop', (text) => parseQuantities(text, 'Hz')),
    ripple: read(attributes, 'ripple', (text) => parseQuantity(text, 'dB')),
    attenuation: read(attributes, 'attenuation', (text) => parseQuantity(text, 'dB')),
    order: read(attributes, 'order', order) ?? 'auto',
  };
  // The attribute may name a method without bands, which the user has since left for another.
  const definition = findMethod(values.method ?? '');
  const method = definition && !definition.fromBands ? undefined : values.method;
  // The edits that follow assume that these three are valid.
  createDesign({ fs: values.fs, h1: { method, response: values.response } });
  return { ...values, method };
}

/** For a design from bands: applies the sample rate, then the bands, then the method's options. */
export function applyBandAttributes(
  base: Design,
  attributes: Attributes,
  changed: ReadonlySet<string>,
  isNew: boolean,
): Design {
  const given = readBandValues(attributes);
  let design = base;
  if (changed.has('fs') && given.fs) {
    design = changeSampleRate(design, given.fs, (given.pass ?? given.stop) ? 'keep' : 'scale');
  }
  if (['method', ...BAND_ATTRIBUTES].some((name) => changed.has(name))) {
    design = applyBands(design, given, changed, isNew);
  }
  if (!isSpecification(design.h1)) return design;
  const { parameters } = bandDesignerOf(design.h1.method);
  const isWanted = (name: string): boolean => changed.has(name) || changed.has('method');
  return changeSpecification(design, readParameters(attributes, parameters, isWanted));
}

/** A new response lays the bands out afresh, from all of the attributes. */
function applyBands(
  base: Design,
  given: BandValues,
  changed: ReadonlySet<string>,
  isNew: boolean,
): Design {
  const before = editableSpecification(base);
  let design = changed.has('method') && given.method ? changeBandMethod(base, given.method) : base;
  const hasDefaultBands = isNew || isParameterStage(base.h1);
  const edgesChanged = changed.has('pass') || changed.has('stop') || isParameterStage(base.h1);
  const mayInfer = edgesChanged && (hasDefaultBands || Boolean(given.pass && given.stop));
  const inferred =
    mayInfer && isBasicResponse(before.response) ? responseOfEdges(given) : undefined;
  const response =
    changed.has('response') || edgesChanged ? (given.response ?? inferred) : undefined;
  if (response) design = changeResponse(design, response);

  const specification = editableSpecification(design);
  const isAfresh = hasDefaultBands || specification.response !== before.response;
  const take = <Name extends keyof BandValues>(name: Name): BandValues[Name] | undefined =>
    isAfresh || changed.has(name) ? given[name] : undefined;
  const edges =
    edgesChanged && !isBasicResponse(specification.response)
      ? given
      : { pass: take('pass'), stop: take('stop') };
  const bands = placeEdges(specification, edges, design.fs, isAfresh).map((band) =>
    isPassband(band)
      ? { ...band, ripple: take('ripple') ?? band.ripple }
      : { ...band, attenuation: take('attenuation') ?? band.attenuation },
  );
  const setsOrder = changed.has('order') || (isAfresh && given.order !== 'auto');
  return changeSpecification(design, { bands, ...(setsOrder && { order: given.order }) });
}
