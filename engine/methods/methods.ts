import type { Requirement } from '../design/bands.js';
import { isSpecification, isUserDefined, specificationOf } from '../design/bands.js';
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
  const method = isUserDefined(h1) ? h1.specification?.method : h1?.method;
  return method !== undefined && !isBuiltInMethod(method);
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

/** The stage's parameters, in their declared order, with a default for each that it lacks. */
export function withDefaults(stage: ParameterStage, fs: number): ParameterStage {
  const { parameters } = parameterDesignerOf(stage.method);
  return { method: stage.method, ...valuesOf(parameters, stage, fs) };
}

/** Whether a method designs H1 and makes it an FIR. */
export function isDesignedFir(h1: H1 | null): boolean {
  return h1 !== null && !isUserDefined(h1) && methodOf(h1.method).family === 'FIR';
}

/** Whether designing H1 can take longer than a frame. */
export function isSlowToDesign(h1: H1 | null): boolean {
  if (h1 === null || isUserDefined(h1)) return false;
  const designer = isSpecification(h1) ? bandDesignerOf(h1.method) : parameterDesignerOf(h1.method);
  return designer.isSlow ?? false;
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
