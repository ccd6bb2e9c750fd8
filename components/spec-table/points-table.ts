import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { CurvePoint, Design, ParameterValue } from '../../engine/entries/design.js';
import { withAnotherPoint } from '../../engine/entries/editing.js';
import { iconButton } from '../shared/controls/controls.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import { plainNotation } from '../shared/controls/number-field.js';
import { onNextFrame } from '../shared/scheduling/frame-scheduler.js';
import type { Form } from './form.js';

const FEWEST_POINTS = 2;
const COLUMNS = [
  { name: 'frequency', unit: 'Hz' },
  { name: 'level', unit: 'dB' },
];

export interface PointsOptions {
  readonly field: string;
  readonly label: string;
  readonly disabled: boolean;
  readonly points: readonly CurvePoint[];
  readonly longest: number;
  readonly parse: (text: string) => ParameterValue;
  readonly change: (design: Design, value: ParameterValue) => Design;
}

function pointRow(form: Form, options: PointsOptions, index: number): TemplateResult {
  const { field, disabled, points, change } = options;
  const [hz, db] = points[index];
  const cells = COLUMNS.map(({ name, unit }, column) =>
    form.number({
      field: `${field}[${index}][${column}]`,
      label: `Point ${index + 1} ${name}`,
      labelAt: 'hidden',
      ...plainNotation(unit),
      disabled,
      value: points[index][column],
      change: (design, value) =>
        change(design, points.with(index, column === 0 ? [value, db] : [hz, value])),
    }),
  );
  const remove = iconButton({
    label: `Remove point ${index + 1}`,
    icon: ICONS.remove,
    disabled: points.length <= FEWEST_POINTS,
    onClick: ({ currentTarget }) => {
      const table = (currentTarget as HTMLElement).closest('.points')?.parentElement;
      form.edit(field, (design) => change(design, points.toSpliced(index, 1)));
      // The button stays for the next row, unless it goes away or is disabled.
      if (index < points.length - 1 && points.length > FEWEST_POINTS + 1) return;
      onNextFrame(() => table?.querySelector<HTMLElement>('.add-point')?.focus());
    },
  });
  return html`<div class="point">${cells}${disabled ? nothing : remove}</div>`;
}

/** The points of a curve, one to a row, and all of them in one field to paste a list into. */
export function pointsTable(form: Form, options: PointsOptions): TemplateResult {
  const { field, label, disabled, points, longest, parse, change } = options;
  const add = html`<button
    type="button"
    class="add-point"
    part="button"
    ?disabled=${points.length >= longest}
    @click=${() => form.edit(field, (design) => change(design, withAnotherPoint(points)))}
  >
    ${icon(ICONS.add)}Add point
  </button>`;
  const text = points.map((point) => point.join(' ')).join(', ');
  return html`<div class="point label" aria-hidden="true"><span>Frequency</span>Level</div>
    <div class="points" role="group" aria-label=${label}>
      ${points.map((_, index) => pointRow(form, options, index))}
    </div>
    ${disabled ? nothing : add}
    ${form.text({ field, label: 'All points, as pairs of Hz and dB', disabled, text, parse, change })}`;
}
