import { isParameterStage } from '../../design/bands.js';
import type { Design, ParameterValue } from '../../design/types.js';
import { designsFromBands, parameterDesignerOf, withDefaults } from '../../methods/methods.js';
import { typeOf } from '../../methods/parameters.js';
import type { ParameterValues } from '../../methods/types.js';
import { changeBandMethod, withH1 } from './specification.js';

// Like those in specification.ts, these edits do not validate.

/** Designs H1 from this method's parameters, at their defaults. */
export function changeParameterMethod(design: Design, method: string): Design {
  if (isParameterStage(design.h1) && design.h1.method === method) return design;
  return withH1(design, withDefaults({ method }, design.fs));
}

export function changeMethod(design: Design, method: string): Design {
  return (designsFromBands(method) ? changeBandMethod : changeParameterMethod)(design, method);
}

/** Sets parameters of H1. One that its method does not have is left out. */
export function changeParameters(design: Design, values: Partial<ParameterValues>): Design {
  const { h1, fs } = design;
  if (!isParameterStage(h1)) return design;
  return { ...design, h1: withDefaults({ ...h1, ...(values as ParameterValues) }, fs) };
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
