import { html, nothing, svg } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { activeH1, handlesOf, isParameterStage } from '../../engine/entries/design.js';
import type { Design, Handle, ParameterValues } from '../../engine/entries/design.js';
import { changeParameters, dragParameters } from '../../engine/entries/editing.js';
import { Cascade } from '../../engine/entries/filter.js';
import { formatDb, formatHz, roundToDigits } from '../../engine/entries/numbers.js';
import type { Frame } from '../chart/types.js';
import { numberField } from '../shared/controls/number-field.js';
import { magnitudeAxisOf } from './display.js';
import type { Layer, LayerHost } from './layer.js';
import { drawMarker, freedomOf, keyStep } from './marker.js';

const KEY_STEP_DB = 0.1;

type StageHandle = Handle<ParameterValues>;

const keyOf = (index: number): string => `parameter-${index}`;

/** The handles that the method of H1 declares, such as a cut-off. */
export class ParameterMarkers implements Layer {
  constructor(private readonly host: LayerHost) {}

  draw(design: Design, frame: Frame): unknown {
    return repeat(
      this.handles(design),
      (_, index) => index,
      (handle, index) => this.drawHandle(handle, keyOf(index), design, frame),
    );
  }

  inspect(design: Design): unknown {
    const handle = this.handles(design).find((_, index) => keyOf(index) === this.host.selected());
    if (!handle) return undefined;
    const field = (
      label: string,
      unit: string,
      value: number,
      at: StageHandle['atLevel'],
    ): unknown =>
      at &&
      numberField({
        label,
        labelAt: 'start',
        value,
        unit,
        onCommit: (typed) => this.host.tryEdit((now) => changeParameters(now, at(typed))),
      });
    return html`<div class="row" role="group" aria-label=${handle.label}>
      ${field('Frequency', 'Hz', handle.hz, handle.atFrequency?.bind(handle))}
      ${field('Level', 'dB', this.levelOf(handle), handle.atLevel?.bind(handle))}
    </div>`;
  }

  private handles(design: Design): readonly StageHandle[] {
    const h1 = activeH1(design);
    return isParameterStage(h1) && !this.host.display.hideSpecification
      ? handlesOf(h1, design.fs)
      : [];
  }

  private levelOf({ hz, db }: StageHandle): number {
    const { sections, design } = this.host.store().filter;
    return db ?? new Cascade(sections).magnitudeDb(hz / design.fs);
  }

  private drawHandle(handle: StageHandle, key: string, design: Design, { x, y }: Frame): unknown {
    const { label, hz } = handle;
    if (key !== this.host.selected() && !x.contains(hz)) return nothing;
    const axis = magnitudeAxisOf(this.host.display);
    const db = this.levelOf(handle);
    const at = { x: x.toPixelInside(hz), y: y.toPixelInside(axis.fromDb(db)) };
    const move = (toHz: number | undefined, toDb: number | undefined): void => {
      const values = {
        ...(toHz !== undefined && handle.atFrequency?.(toHz)),
        ...(toDb !== undefined && handle.atLevel?.(toDb)),
      };
      this.host.edit(dragParameters(design, values));
    };
    return drawMarker(this.host, {
      key,
      name: label,
      description: handle.atLevel ? `${formatHz(hz)}, ${formatDb(db)}` : formatHz(hz),
      at,
      value: { now: hz, min: 0, max: design.fs / 2 },
      freedom: freedomOf(!handle.atFrequency, !handle.atLevel),
      knob: svg`<circle class="knob" r="5.5"></circle>`,
      onDrag: (by) =>
        move(
          by.x === undefined ? undefined : x.round(x.toValue(at.x + by.x)),
          by.y === undefined ? undefined : axis.toDb(y.round(y.toValue(at.y + by.y))),
        ),
      onArrow: (steps) =>
        move(
          steps.x ? roundToDigits(hz + steps.x * keyStep(x, hz), 12) : undefined,
          steps.y ? Number((db + steps.y * KEY_STEP_DB).toFixed(10)) : undefined,
        ),
      shortcuts: {},
    });
  }
}
