import type { ParameterStage } from '../design/types.js';
import { parameterDesignerOf } from './methods.js';
import { labelOf } from './parameters.js';
import type { Handle, ParameterValues } from './types.js';

/** The method's own handles, or else one on the curve for each of its frequencies. */
export function handlesOf(stage: ParameterStage, fs: number): readonly Handle<ParameterValues>[] {
  const designer = parameterDesignerOf(stage.method);
  if (designer.handles) return designer.handles(stage, fs);
  return Object.entries(designer.parameters)
    .filter(
      ([, parameter]) => parameter.type === 'frequency' && parameter.isShown?.(stage) !== false,
    )
    .map(([name, parameter]) => ({
      label: labelOf(parameter, stage),
      hz: stage[name] as number,
      atFrequency: (hz) => ({ [name]: hz }),
    }));
}
