import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { formatNumber, formatQuantity } from '../../engine/entries/numbers.js';
import { iconButton } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';
import { menu } from '../shared/controls/menu.js';
import { numberField } from '../shared/controls/number-field.js';
import type { AxisView } from './axis-view.js';
import type { AxisName, Range } from './types.js';
import type { Viewport } from './viewport.js';

function describe({ spec: { unit = '' }, shown: [from, to] }: AxisView, value: number): string {
  // Enough digits to tell the ends apart, and four more.
  const digits = Math.ceil(Math.log10(Math.max(Math.abs(value) / (to - from), 1))) + 4;
  return unit === 'Hz' || unit === 's'
    ? formatQuantity(value, unit, digits)
    : `${formatNumber(value, digits)} ${unit}`.trim();
}

/** One end typed past the other takes that along, so that any range can be typed in order. */
function setEnd(
  viewport: Viewport,
  name: AxisName,
  end: number,
  value: number,
): string | undefined {
  const axis = viewport.axes[name];
  const { shown } = axis;
  const [lowest, highest] = axis.spec.limits ?? [-Infinity, Infinity];
  const span = shown[1] - shown[0];
  const range: Range =
    end === 0
      ? [value, value < shown[1] ? shown[1] : Math.min(value + span, highest)]
      : [value > shown[0] ? shown[0] : Math.max(value - span, lowest), value];
  const refusal = axis.refusal(range);
  if (!refusal) return void viewport.showTyped(name, range, end);
  if (refusal === 'narrow') return 'That range is too narrow to draw. Move the ends apart.';
  if (!axis.spec.limits) return 'That value is too large to draw.';
  return `The range must lie within ${describe(axis, lowest)} and ${describe(axis, highest)}.`;
}

function axisRow(viewport: Viewport, name: AxisName, redraw: () => void): TemplateResult {
  const axis = viewport.axes[name];
  const { title, unit } = axis.spec;
  const fields = ['from', 'to'].map((word, end) =>
    numberField({
      label: `${title} axis ${word}`,
      labelAt: 'hidden',
      value: axis.shown[end],
      unit,
      format: (value) => describe(axis, value),
      onCommit: (value) => {
        redraw();
        return setEnd(viewport, name, end, value);
      },
    }),
  );
  const lock = iconButton({
    label: `Lock the ${title.toLowerCase()} axis`,
    icon: axis.locked ? ICONS.locked : ICONS.unlocked,
    pressed: axis.locked,
    onClick: () => {
      axis.locked = !axis.locked;
      redraw();
    },
  });
  return html`<div class="axis-row">
    <div class="label">${title}</div>
    <div class="row">${fields[0]}<span class="hint">to</span>${fields[1]}${lock}</div>
  </div>`;
}

/** Typed ranges and locks. */
export function axesMenu(id: string, viewport: Viewport, redraw: () => void): TemplateResult {
  const align = (): void => {
    viewport.alignGrid();
    redraw();
  };
  const content = html`${viewport.names.map((name) => axisRow(viewport, name, redraw))}
    <button type="button" @click=${align}>Align the grid to zero</button>
    <p class="hint">
      Drag to pan. Pinch, or turn the wheel with Ctrl or after a click, to zoom; over an axis, only
      that one moves. Keys: arrows read values, Shift and arrows pan, + and − zoom, 0 resets.
    </p>`;
  return menu({ id: `${id}-axes`, label: 'Axis ranges and locks', icon: ICONS.axes, content });
}
