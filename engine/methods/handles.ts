import type { ParameterStage } from '../design/types.js';
import { parameterDesignerOf } from './methods.js';
import { labelOf } from './parameters.js';
import type { Handle, ParameterValues } from './types.js';

/** A drag keeps the two frequencies of a pair this fraction of the lower one apart. */
const LEAST_GAP = 0.01;

/** The method's own handles, or else one on the curve for each of its frequencies. */
export function handlesOf(stage: ParameterStage, fs: number): readonly Handle<ParameterValues>[] {
  const designer = parameterDesignerOf(stage.method);
  if (designer.handles) return designer.handles(stage, fs);
  return Object.entries(designer.parameters).flatMap(([name, parameter]) => {
    const isFrequency = parameter.type === 'frequency' || parameter.type === 'cutoff';
    if (!isFrequency || !(name in stage) || parameter.isShown?.(stage) === false) return [];
    return frequencyHandles(name, labelOf(parameter, stage), stage[name] as number | number[]);
  });
}

/** Handles on the curve for one frequency, or for a pair whose two cannot cross. */
function frequencyHandles(
  name: string,
  label: string,
  value: number | readonly number[],
): Handle<ParameterValues>[] {
  if (typeof value === 'number')
    return [{ label, hz: value, atFrequency: (hz) => ({ [name]: hz }) }];
  const [low, high] = value;
  const gap = Math.min(LEAST_GAP * low, high - low);
  return [
    {
      label: `Lower ${label.toLowerCase()}`,
      hz: low,
      atFrequency: (hz) => ({ [name]: [Math.min(hz, high - gap), high] }),
    },
    {
      label: `Upper ${label.toLowerCase()}`,
      hz: high,
      atFrequency: (hz) => ({ [name]: [low, Math.max(hz, low + gap)] }),
    },
  ];
}
