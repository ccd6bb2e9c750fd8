import type { Requirement } from '../design/bands.js';
import {
  isSpecification,
  isUserDefined,
  specificationOf,
  isChain,
  isParameterStage,
} from '../design/bands.js';
import { stagesOf } from '../design/chain.js';
import { DesignError } from '../design/design-error.js';
import { Registry } from '../design/registry.js';
import type { Design, H1, ParameterStage, Specification } from '../design/types.js';
import { BUILT_IN_METHODS, DEFAULT_FIR_METHOD } from './built-in.js';
import { valuesOf } from './parameters.js';
import type { Parameter } from './parameters.js';
import type {
  BandDesigner,
  MethodDefinition,
  MethodDescription,
  ParameterDesigner,
  ParameterValues,
} from './types.js';

/** Settings that a stage may have whether it is designed from bands or from parameters. */
const BAND_SETTINGS = ['response', 'order', 'ripple', 'attenuation'];

export const registeredMethods = new Registry<MethodDefinition>('methods');

export const isBuiltInMethod = (id: string): boolean => Object.hasOwn(BUILT_IN_METHODS, id);

/** The built-in methods, then those of the page. */
export function methodIds(): string[] {
  return [...Object.keys(BUILT_IN_METHODS), ...registeredMethods.entries.keys()];
}

/** Whether designing or measuring H1 takes a method that the page registered. */
export function usesRegisteredMethod(h1: H1 | null): boolean {
  const parts = isChain(h1) ? [h1, ...h1.stages] : stagesOf(h1);
  return parts.some((part) => {
    const method = isUserDefined(part) || isChain(part) ? part.specification?.method : part.method;
    return method !== undefined && !isBuiltInMethod(method);
  });
}

/** The options that bands may carry: their method's, and those kept from a built-in method. */
export function bandOptionsOf(method = ''): Record<string, Parameter> {
  // Project files list the FIR options before those of the IIR methods.
  const ids = [DEFAULT_FIR_METHOD, ...Object.keys(BUILT_IN_METHODS), method];
  return Object.fromEntries(ids.flatMap((id) => Object.entries(bandDesignerOf(id).parameters)));
}

export function findMethod(id: string): MethodDefinition | undefined {
  return isBuiltInMethod(id) ? BUILT_IN_METHODS[id] : registeredMethods.entries.get(id);
}

/** Stands in for a method that was removed while a design used it. That design can still be shown. */
const REMOVED: ParameterDesigner & BandDesigner = {
  parameters: {},
  responses: [],
  orders: () => ({ step: 1, highest: Infinity }),
  design: (): never => {
    throw new DesignError('method', 'This method is no longer registered. Choose another.');
  },
};

export function methodOf(id: string): MethodDescription {
  return findMethod(id) ?? { label: id, group: 'Not registered', tradeOff: '', family: 'IIR' };
}

export function bandDesignerOf(id: string): BandDesigner {
  return findMethod(id)?.fromBands ?? REMOVED;
}

export function parameterDesignerOf(id: string): ParameterDesigner {
  const method = findMethod(id);
  return method?.design ? method : REMOVED;
}

export const designsFromBands = (id: string): boolean => Boolean(findMethod(id)?.fromBands);

/**
 * Whether a stage with these fields is designed from parameters. Where its method can do either,
 * that takes a parameter which bands do not have, such as a cut-off.
 */
export function asksForParameters(id: string, fields: readonly string[]): boolean {
  const method = findMethod(id);
  if (!method?.design) return false;
  const isOnlyParameter = (name: string): boolean =>
    Object.hasOwn(method.parameters, name) && !BAND_SETTINGS.includes(name);
  return !method.fromBands || (!fields.includes('bands') && fields.some(isOnlyParameter));
}

/**
 * The stage's parameters, in their declared order. Each that applies and is not given comes from
 * `earlier` or else from its default, adjusted to go with those that are given.
 */
export function withDefaults(
  given: ParameterStage,
  fs: number,
  earlier?: ParameterValues,
): ParameterStage {
  const designer = parameterDesignerOf(given.method);
  const filled = valuesOf(designer.parameters, { ...earlier, ...given }, fs);
  const values = { ...filled, ...designer.adjust?.(filled, fs, earlier), ...definedOf(given) };
  const applying = Object.entries(designer.parameters).flatMap(([name, { isShown }]) =>
    name in values && (given[name] !== undefined || isShown?.(values as ParameterValues) !== false)
      ? [[name, values[name]]]
      : [],
  );
  return { method: given.method, ...(Object.fromEntries(applying) as ParameterValues) };
}

const definedOf = (values: ParameterValues): ParameterValues =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** Whether methods design all of H1, and make it an FIR. */
export function isDesignedFir(h1: H1 | null): boolean {
  const stages = stagesOf(h1);
  return stages.length > 0 && stages.every(({ method }) => findMethod(method)?.family === 'FIR');
}

/** Whether designing a stage can take longer than a frame. A chain is judged by its stages. */
export function isSlowToDesign(stage: H1 | null): boolean {
  const ask = <Request>(
    { isSlow }: Pick<ParameterDesigner<Request>, 'isSlow'>,
    request: Request,
  ): boolean => (typeof isSlow === 'function' ? isSlow(request) : (isSlow ?? false));
  if (isSpecification(stage)) return ask(bandDesignerOf(stage.method), stage);
  return isParameterStage(stage) && ask(parameterDesignerOf(stage.method), stage);
}

/** Whether H1 touches its limits, and could be moved inside them by `spendSlack`. */
export function hasSlackToSpend(h1: H1 | null): boolean {
  return (
    isSpecification(h1) && !h1.spendSlack && 'spendSlack' in bandDesignerOf(h1.method).parameters
  );
}

/** An IIR method gives all of its passbands one gain. */
export function sharesPassbandGain({ method }: Specification): boolean {
  return methodOf(method).family === 'IIR';
}

/** What the design's filter is measured against, if it has bands. */
export function requirementOfDesign(design: Design): Requirement | undefined {
  const specification = specificationOf(design);
  return specification && requirementOf(specification);
}

export function requirementOf({ method, response, bands }: Specification): Requirement {
  return { response, bands, isRippleCentred: methodOf(method).family === 'FIR' };
}
