import { is } from 'valibot';
import { isParameterStage, isSpecification } from '../../design/bands.js';
import type { Design, ParameterValue } from '../../design/types.js';
import {
  designsFromBands,
  parameterDesignerOf,
  withDefaults,
  bandDesignerOf,
  findMethod,
  methodOf,
} from '../../methods/methods.js';
import { typeOf } from '../../methods/parameter-types.js';
import type { ParameterValues } from '../../methods/types.js';
import { changeBandMethod, withH1 } from './specification.js';

// Like those in specification.ts, these edits do not validate.

/** The current stage as parameters, as far as it can be put that way. */
function currentParameters({ h1, fs }: Design): ParameterValues | undefined {
  if (isParameterStage(h1)) return h1;
  return isSpecification(h1) ? bandDesignerOf(h1.method).toParameters?.(h1, fs) : undefined;
}

/** Those of the values that this method has too, and that it can take. */
function sharedValues(values: ParameterValues, method: string): ParameterValues {
  const shared = Object.entries(parameterDesignerOf(method).parameters).flatMap(([name, one]) =>
    name in values && is(typeOf(one).schema(one), values[name]) ? [[name, values[name]]] : [],
  );
  return Object.fromEntries(shared) as ParameterValues;
}

/**
 * Designs H1 from this method's parameters. It keeps the values that both methods have, such as the
 * cut-off, but an order only within the same family.
 */
export function changeParameterMethod(design: Design, method: string): Design {
  const { h1, fs } = design;
  if (isParameterStage(h1) && h1.method === method) return design;
  const { order, ...others } = currentParameters(design) ?? {};
  const keepsOrder = h1 && methodOf(h1.method).family === methodOf(method).family;
  const kept = sharedValues(keepsOrder && order ? { ...others, order } : others, method);
  return withH1(design, withDefaults({ method }, fs, kept));
}

/** Designs H1 from bands with this method. A stage with a cut-off keeps its shape. */
export function changeToBands(design: Design, method: string): Design {
  const { h1, fs } = design;
  const bands = isParameterStage(h1) && bandDesignerOf(h1.method).fromParameters?.(h1, fs);
  return changeBandMethod(
    bands ? { ...design, h1: { method: h1.method, ...bands } } : design,
    method,
  );
}

/** A method that can work either way goes on in the way that H1 is designed now. */
export function changeMethod(design: Design, method: string): Design {
  const hasBoth = findMethod(method)?.design !== undefined && designsFromBands(method);
  const byParameters = hasBoth ? isParameterStage(design.h1) : !designsFromBands(method);
  return (byParameters ? changeParameterMethod : changeToBands)(design, method);
}

/** Sets parameters of H1, and adjusts the others to them. `undefined` takes an optional one out. */
export function changeParameters(design: Design, values: Partial<ParameterValues>): Design {
  const { h1, fs } = design;
  if (!isParameterStage(h1)) return design;
  const given = { ...(values as ParameterValues), method: h1.method };
  return { ...design, h1: withDefaults(given, fs, { ...h1, ...given }) };
}

/** The same for a drag, which stops at the end of each parameter's range. */
export function dragParameters(design: Design, values: Partial<ParameterValues>): Design {
  const { parameters } = parameterDesignerOf(design.h1?.method ?? '');
  const inRange = Object.entries(parameters).flatMap(([name, one]): [string, ParameterValue][] => {
    const value = values[name];
    return value === undefined
      ? []
      : [[name, typeOf(one).nearest?.(value, design.fs, one) ?? value]];
  });
  return changeParameters(design, Object.fromEntries(inRange));
}
