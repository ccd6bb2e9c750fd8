import { nothing, svg } from 'lit';
import type { Filter } from '../../engine/entries/filter.js';
import type { Frame } from '../chart/types.js';

/** The band edges that a script asks for with `ShowH2DM`. They have no handles: the script sets them. */
export function drawScriptEdges({ script }: Filter, frame: Frame): unknown {
  const shown = script?.bandEdges.filter((hz) => frame.x.contains(hz)) ?? [];
  if (shown.length === 0) return nothing;
  const lines = shown.map(
    (hz) => `M${frame.x.toPixel(hz).toFixed(1)} ${frame.top}V${frame.bottom}`,
  );
  return svg`<g class="specification pending" part="script-edges">
    <path class="line" d=${lines.join('')}></path>
  </g>`;
}
