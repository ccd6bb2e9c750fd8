import { html, nothing, svg } from 'lit';
import type { AllpassSection, Design } from '../../engine/entries/design.js';
import {
  delayAt,
  isLockedIn,
  lockAllpass,
  moveAllpass,
  peakDelayOf,
  radiusForPeakDelay,
  removeAllpass,
} from '../../engine/entries/editing.js';
import { clamp, formatHz, formatNumber, roundToDigits } from '../../engine/entries/numbers.js';
import { pathThrough } from '../chart/line-path.js';
import type { Frame, Point } from '../chart/types.js';
import { iconButton } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';
import { lockable } from '../shared/controls/lockable.js';
import { numberField } from '../shared/controls/number-field.js';
import type { Layer, LayerHost } from './layer.js';
import { deselect, drawMarker, freedomOf, keyStep } from './marker.js';

type Coordinate = 'radius' | 'frequency';

/** The markers' height above the frequency axis while no group delay is shown. */
const ABOVE_AXIS_PX = 10;
const CURVE_STEP_PX = 2;
/** Each press of the up arrow multiplies the pole's distance from the unit circle by this. */
const KEY_GAP_RATIO = 0.95;

export const allpassKey = (index: number): string => `allpass-${index}`;
const nameOf = (index: number): string => `All-pass section ${index + 1}`;

/** A handle for each all-pass section, at the group delay that it adds at its own frequency. */
export class AllpassMarkers implements Layer {
  constructor(private readonly host: LayerHost) {}

  draw(design: Design, frame: Frame): unknown {
    const { sections } = design.allpass;
    const selected = sections.find((_, index) => this.isSelected(index));
    return svg`${selected ? this.drawDelay(selected, design.fs, frame) : nothing}${sections.map(
      (section, index) =>
        this.isSelected(index) || frame.x.contains(section.frequency)
          ? this.drawMarker(design, index, frame)
          : nothing,
    )}`;
  }

  inspect({ allpass, fs }: Design): unknown {
    const index = allpass.sections.findIndex((_, k) => this.isSelected(k));
    if (index < 0) return undefined;
    const section = allpass.sections[index];
    const field = (
      what: Coordinate,
      label: string,
      refusal: (value: number) => string | false,
    ): unknown =>
      lockable(
        numberField({
          label,
          labelAt: 'start',
          value: section[what],
          unit: what === 'frequency' ? 'Hz' : undefined,
          digits: 7,
          disabled: isLockedIn(section, what),
          onCommit: (value) =>
            refusal(value) ||
            this.host.tryEdit((now) => moveAllpass(now, index, { [what]: value })),
        }),
        {
          what,
          locked: isLockedIn(section, what),
          onChange: () => this.toggleLock(section, index, what),
        },
      );
    return html`<div class="row" role="group" aria-label=${nameOf(index)}>
      ${field('frequency', 'Frequency', (hz) => (hz < 0 || hz > fs / 2) && `Type a frequency from 0 to ${formatHz(fs / 2)}.`)}
      ${field('radius', 'Radius', (radius) => (radius < 0 || radius >= 1) && 'Type a radius of 0 or more, and under 1.')}
      ${iconButton({ label: 'Remove the section', icon: ICONS.remove, onClick: () => this.remove(index) })}
    </div>`;
  }

  private isSelected(index: number): boolean {
    return this.host.selected() === allpassKey(index);
  }

  private delayScale({ y2 }: Frame): Frame['y2'] {
    return this.host.display.secondary === 'group-delay' ? y2 : undefined;
  }

  /** The section's own share of the group delay, which its marker sits on. */
  private drawDelay(section: AllpassSection, fs: number, frame: Frame): unknown {
    const { x, left, right } = frame;
    const scale = this.delayScale(frame);
    if (!scale) return nothing;
    const columns = Array.from(
      { length: (right - left) / CURVE_STEP_PX + 1 },
      (_, k) => left + k * CURVE_STEP_PX,
    );
    const points = [...columns, x.toPixelInside(section.frequency)]
      .sort((first, second) => first - second)
      .map((at) => ({ x: at, y: scale.toPixelInside(delayAt(section, x.toValue(at), fs)) }));
    return svg`<path class="section-delay" data-screen-only d=${pathThrough(points)}></path>`;
  }

  private drawMarker(design: Design, index: number, frame: Frame): unknown {
    const { fs, allpass } = design;
    const section = allpass.sections[index];
    const { frequency, radius } = section;
    const delay = peakDelayOf(section, fs);
    const lock = (what: Coordinate): string => (isLockedIn(section, what) ? ' (locked)' : '');
    return drawMarker(this.host, {
      key: allpassKey(index),
      name: nameOf(index),
      description:
        `${formatHz(frequency, 6)}${lock('frequency')}, radius ${formatNumber(radius)}${lock('radius')}, ` +
        (allpass.enabled ? `adds ${formatNumber(delay, 4)} samples` : 'switched off'),
      at: {
        x: frame.x.toPixelInside(frequency),
        y: this.delayScale(frame)?.toPixelInside(delay) ?? frame.bottom - ABOVE_AXIS_PX,
      },
      value: { now: frequency, min: 0, max: fs / 2 },
      freedom: freedomOf(isLockedIn(section, 'frequency'), isLockedIn(section, 'radius')),
      look: allpass.enabled ? 'allpass' : 'allpass off',
      knob: svg`<path class="knob" d="M0 -8.5L7.5 5H-7.5Z"></path>`,
      onSelect: () => (this.host.display.secondary = 'group-delay'),
      onDrag: (by) => this.host.edit(() => this.dragged(design, index, by)),
      onArrow: (steps) => {
        const to = {
          frequency: roundToDigits(frequency + steps.x * keyStep(frame.x, frequency), 15),
          radius:
            steps.y === 0 ? radius : 1 - roundToDigits((1 - radius) * KEY_GAP_RATIO ** steps.y, 3),
        };
        this.host.edit((now) => moveAllpass(now, index, to));
      },
      shortcuts: {
        F: () => this.toggleLock(section, index, 'frequency'),
        R: () => this.toggleLock(section, index, 'radius'),
        Delete: () => this.remove(index),
      },
    });
  }

  /** The frame is read afresh, as the press itself may have brought the delay axis. */
  private dragged(design: Design, index: number, by: Partial<Point>): Design {
    const { frame } = this.host.chart;
    const [{ x }, scale, { fs }] = [frame, this.delayScale(frame), design];
    const section = design.allpass.sections[index];
    const frequency =
      by.x === undefined || isLockedIn(section, 'frequency')
        ? section.frequency
        : clamp(x.round(x.toValue(x.toPixel(section.frequency) + by.x)), 0, fs / 2);
    if (by.y === undefined || !scale) return moveAllpass(design, index, { frequency });
    const delay = scale.toValue(scale.toPixel(peakDelayOf(section, fs)) + by.y);
    const radius = 1 - roundToDigits(1 - radiusForPeakDelay(delay, frequency, fs), 4);
    return moveAllpass(design, index, { frequency, radius });
  }

  private toggleLock(section: AllpassSection, index: number, what: Coordinate): void {
    const held = (['radius', 'frequency'] as const).filter(
      (one) => isLockedIn(section, one) !== (one === what),
    );
    this.host.edit((now) => lockAllpass(now, index, held.length === 2 ? 'both' : held.at(0)));
  }

  private remove(index: number): void {
    if (this.host.edit((now) => removeAllpass(now, index))) deselect(this.host);
  }
}
