import { is } from 'valibot';
import { isParameterStage, isSpecification } from '../../design/bands.js';
import { isDesignError } from '../../design/design-error.js';
import type { Design, ParameterStage, ParameterValue, Specification } from '../../design/types.js';
import {
  designsFromBands,
  parameterDesignerOf,
  withDefaults,
  bandDesignerOf,
  findMethod,
  isBuiltInMethod,
  isSlowToDesign,
  methodOf,
} from '../../methods/methods.js';
import { typeOf } from '../../methods/parameter-types.js';
import type { ParameterValues } from '../../methods/types.js';
import { checkAtRate } from '../../methods/parameters.js';
import { bandsAround, cutoffBetween } from './cutoff-bands.js';
import { changeBandMethod, withH1 } from './specification.js';

// Like those in specification.ts, these edits do not validate.

/** The name of the first parameter in Hz that a method always has, such as its cut-off. */
export function mainFrequencyName(method: string): string | undefined {
  return Object.entries(parameterDesignerOf(method).parameters).find(
    ([, one]) => (one.type === 'frequency' || one.type === 'cutoff') && one.default !== undefined,
  )?.[0];
}

/** Whether the stage's method accepts it. A slow design is only checked, and not tried. */
export function isWorkable(stage: ParameterStage, fs: number): boolean {
  const designer = parameterDesignerOf(stage.method);
  try {
    checkAtRate(designer.parameters, stage, fs);
    designer.check?.(stage, fs);
    if (isBuiltInMethod(stage.method) && !isSlowToDesign(stage)) designer.design(stage, { fs });
    return true;
  } catch (error) {
    if (isDesignError(error)) return false;
    throw error;
  }
}

/** A method with one `frequency` calls its response `type`. This gives each value both names. */
function withBothNames(stage: ParameterStage): ParameterValues {
  const { response, cutoff, type, frequency } = stage;
  if (typeof cutoff === 'number') {
    return { type: response ?? 'lowpass', frequency: cutoff, ...stage };
  }
  const hasCutoff = (type === 'lowpass' || type === 'highpass') && frequency !== undefined;
  return hasCutoff ? { response: type, cutoff: frequency, ...stage } : stage;
}

/** Bands as parameters. Only a method of the same family gets the same shape from exact ones. */
function parametersOfBands(bands: Specification, method: string, fs: number): ParameterValues {
  const designer = bandDesignerOf(bands.method);
  const isAlike = methodOf(bands.method).family === methodOf(method).family;
  try {
    return (isAlike ? designer.toParameters?.(bands, fs) : undefined) ?? cutoffBetween(bands);
  } catch (error) {
    // Bands that the method cannot meet still say where the cut-off is.
    if (isDesignError(error)) return cutoffBetween(bands);
    throw error;
  }
}

/** The current stage as parameters for another method, as far as it can be put that way. */
function currentParameters({ h1, fs }: Design, method: string): ParameterValues {
  if (isParameterStage(h1)) return withBothNames(h1);
  return isSpecification(h1) ? parametersOfBands(h1, method, fs) : {};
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
 * cut-off, but an order only within the same family. Those that the method refuses are given up.
 */
export function changeParameterMethod(design: Design, method: string): Design {
  const { h1, fs } = design;
  if (isParameterStage(h1) && h1.method === method) return design;
  const { order, ...others } = currentParameters(design, method);
  const { response, cutoff } = others;
  const [from, to] = [h1 && methodOf(h1.method), methodOf(method)];
  const keepsOrder = from?.family === to.family && from.group === to.group;
  const fromMostToLeast = [
    ...(keepsOrder ? [{ ...others, order }] : []),
    others,
    { response, cutoff },
    { response },
  ];
  const stage = fromMostToLeast
    .map((values) => withDefaults({ method }, fs, sharedValues(values, method)))
    .find((one) => isWorkable(one, fs));
  return withH1(design, stage ?? withDefaults({ method }, fs));
}

/** The bands that stand for a stage under this method, if any do. */
function bandsOfParameters(
  stage: ParameterStage,
  method: string,
  fs: number,
): Specification | undefined {
  const isAlike = methodOf(stage.method).family === methodOf(method).family;
  const exact = isAlike ? bandDesignerOf(stage.method).fromParameters?.(stage, fs) : undefined;
  if (exact) return { method: stage.method, ...exact };
  const rough = bandsAround(withBothNames(stage), fs);
  return rough && { method, ...rough };
}

/** Designs H1 from bands with this method. A stage with a cut-off keeps its shape. */
export function changeToBands(design: Design, method: string): Design {
  const { h1, fs } = design;
  const bands = isParameterStage(h1) && bandsOfParameters(h1, method, fs);
  return changeBandMethod(bands ? withH1(design, bands) : design, method);
}

/** A method that can work either way goes on from H1's cut-off if it has one, and else from bands. */
export function changeMethod(design: Design, method: string): Design {
  const hasBoth = findMethod(method)?.design !== undefined && designsFromBands(method);
  const hasCutoff = isParameterStage(design.h1) && 'cutoff' in withBothNames(design.h1);
  const byParameters = hasBoth ? hasCutoff : !designsFromBands(method);
  return (byParameters ? changeParameterMethod : changeToBands)(design, method);
}

/** Sets parameters of H1, and adjusts the others to them. `undefined` takes an optional one out. */
export function changeParameters(design: Design, values: Partial<ParameterValues>): Design {
  const { h1, fs } = design;
  if (!isParameterStage(h1)) return design;
  const given = { ...(values as ParameterValues), method: h1.method };
  return { ...design, h1: withDefaults(given, fs, h1) };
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
