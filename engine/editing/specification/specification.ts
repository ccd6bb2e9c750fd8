import {
  isParameterStage,
  isPassband,
  isUserDefined,
  specificationOf,
  isChain,
} from '../../design/bands.js';
import { createDesign } from '../../validation/create-design.js';
import { bandKindsOf, defaultBands, isBasicResponse } from '../../design/responses.js';
import type { BandKind } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type {
  Band,
  BasicResponse,
  Design,
  H1,
  Passband,
  ResponseType,
  Specification,
  Stopband,
} from '../../design/types.js';
import { defaultMethod } from '../../methods/built-in.js';
import { bandDesignerOf, isDesignedFir, methodOf, bandOptionsOf } from '../../methods/methods.js';
import { fitOrder } from '../../methods/orders.js';
import { structureFor } from '../../structures/structures.js';
import { changeSampleRate } from './sample-rate.js';

// These edits do not validate, so several can be chained before the store checks the result.

/** The design's bands, also while a script clears H1, or default ones if it has none. */
export function editableSpecification(design: Design): Specification {
  const bands = defaultBands('lowpass', design.fs);
  return (
    specificationOf({ ...design, h2: null }) ?? {
      method: defaultMethod('lowpass'),
      response: 'lowpass',
      bands,
      order: 'auto',
    }
  );
}

/** A user-defined H1 is designed from its specification again. */
export function changeSpecification(design: Design, change: Partial<Specification>): Design {
  return { ...design, h1: { ...editableSpecification(design), ...change } };
}

/** Replaces the bands that H1 is designed from or, if it is user-defined, measured against. */
export function changeBands(design: Design, bands: readonly Band[]): Design {
  const specification = { ...editableSpecification(design), bands };
  const { h1 } = design;
  return {
    ...design,
    h1: isUserDefined(h1) || isChain(h1) ? { ...h1, specification } : specification,
  };
}

export function changeBand(
  design: Design,
  index: number,
  change: Partial<Passband & Stopband>,
): Design {
  const { bands } = editableSpecification(design);
  return changeBands(
    design,
    bands.map((band, i) => (i === index ? { ...band, ...change } : band)),
  );
}

export function bandKind(band: Band): BandKind {
  return isPassband(band) ? 'pass' : 'stop';
}

/** The basic response that has the same kinds of band in the same order, if there is one. */
function basicResponseOf({ response, bands }: Specification): BasicResponse | undefined {
  if (isBasicResponse(response)) return response;
  if (response !== 'multiband') return undefined;
  const kinds = bands.map(bandKind).join();
  return BASIC_RESPONSES.find((basic) => bandKindsOf(basic).join() === kinds);
}

/** Keeps the levels, and the edges too where the new response has the same transitions. */
export function changeResponse(design: Design, response: ResponseType): Design {
  const current = editableSpecification(design);
  if (response === current.response) return changeSpecification(design, {});
  const isMade = bandDesignerOf(current.method).responses.includes(response);
  const method = isMade ? current.method : defaultMethod(response);
  const bands = bandsFor(response, current, design.fs);
  return withSpecification(design, current, { method, response, bands });
}

function bandsFor(response: ResponseType, current: Specification, fs: number): readonly Band[] {
  const basic = basicResponseOf(current);
  if (basic && (response === basic || response === 'multiband')) return current.bands;
  const passband = current.bands.find(isPassband);
  const stopband = current.bands.find((band): band is Stopband => !isPassband(band));
  const fresh = defaultBands(response, fs, passband?.ripple, stopband?.attenuation);
  if (!basic || !isBasicResponse(response)) return fresh;
  const edges = fresh.length === current.bands.length ? current.bands : fresh;
  return fresh.map((band, i) => ({
    ...band,
    from: edges[i].from,
    to: edges[i].to,
    ...(isPassband(band) && passband?.gain !== undefined && { gain: passband.gain }),
  }));
}

/** The response under which a method can take these bands as they are, if there is one. */
export function responseUnder(
  method: string,
  specification: Specification,
): ResponseType | undefined {
  const { responses } = bandDesignerOf(method);
  return [specification.response, basicResponseOf(specification)].find(
    (response) => response && responses.includes(response),
  );
}

/** Designs from the bands with this method. Bands that it cannot take become its first response. */
export function changeBandMethod(design: Design, method: string): Design {
  const current = editableSpecification(design);
  const response = responseUnder(method, current) ?? bandDesignerOf(method).responses[0];
  const bands =
    response === current.response ? current.bands : bandsFor(response, current, design.fs);
  return withSpecification(design, current, { method, response, bands });
}

/** Replaces H1. A change between IIR and FIR takes the structure along to its counterpart. */
export function withH1(design: Design, h1: H1, wasFir = isDesignedFir(design.h1)): Design {
  const isFir = isDesignedFir(h1);
  if (isFir === wasFir) return { ...design, h1 };
  const asFir = structureFor(design.implementation.structure, 'fir');
  const structure = isFir ? asFir : structureFor(asFir, 'iir');
  return { ...design, h1, implementation: { ...design.implementation, structure } };
}

export function changeBiquads(design: Design, biquads: boolean): Design {
  return { ...design, implementation: { ...design.implementation, biquads } };
}

/** The default sample rate and H1. The other stages, the arithmetic and the notes stay. */
export function resetSpecification(design: Design): Design {
  const defaults = createDesign();
  const { method } = editableSpecification(defaults);
  const scaled = changeBandMethod(changeSampleRate(design, defaults.fs, 'scale'), method);
  return { ...changeBiquads(scaled, defaults.implementation.biquads), h1: defaults.h1 };
}

/** A manual order means nothing in the other family, and must be one that the method can make. */
function withSpecification(
  design: Design,
  current: Specification,
  change: Pick<Specification, 'method' | 'response' | 'bands'>,
): Design {
  const allowed = bandOptionsOf(change.method);
  const isDropped = (name: string): boolean =>
    name in bandOptionsOf(current.method) && !(name in allowed);
  const next = Object.fromEntries(
    Object.entries({ ...current, ...change }).filter(([name]) => !isDropped(name)),
  ) as unknown as Specification;
  const { method, response, order } = next;
  const keepsOrder =
    order !== 'auto' && methodOf(method).family === methodOf(current.method).family;
  const fitted = keepsOrder ? fitOrder(order, bandDesignerOf(method).orders(response)) : 'auto';
  const wasFir = isDesignedFir(isParameterStage(design.h1) ? design.h1 : current);
  return withH1(design, { ...next, order: fitted }, wasFir);
}
