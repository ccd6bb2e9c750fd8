import { html, nothing, svg } from 'lit';
import { MAX_GAIN_DB } from '../../engine/entries/design.js';
import type { Design, LockedGain } from '../../engine/entries/design.js';
import { clamp, formatDb, formatHz, roundToDigits } from '../../engine/entries/numbers.js';
import type { Frame } from '../chart/types.js';
import { iconButton } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';
import { lockedGainFields } from '../shared/controls/locked-gain-fields.js';
import { magnitudeAxisOf } from './display.js';
import type { Layer, LayerHost } from './layer.js';
import { deselect, drawMarker, keyStep } from './marker.js';

const KEY = 'locked-gain';
const KEY_STEP_DB = 0.1;
const PADLOCK = 'M-5.5 -3.5h11v9h-11ZM-3 -3.5v-2a3 3 0 0 1 6 0v2';

/** The padlock at the level and frequency where the gain is held. */
export class GainMarker implements Layer {
  constructor(private readonly host: LayerHost) {}

  draw({ lockedGain: lock, fs }: Design, { x, y }: Frame): unknown {
    if (!lock) return nothing;
    const { frequency, level } = lock;
    const axis = magnitudeAxisOf(this.host.display);
    const height = axis.fromDb(level);
    if (this.host.selected() !== KEY && !(x.contains(frequency) && y.contains(height)))
      return nothing;
    const move = (hz: number, db: number): void => {
      const lowest = Math.max(Math.min(x.range[0], 0), -fs / 2);
      const lockedGain = {
        frequency: clamp(hz, Math.min(lowest, frequency), fs / 2),
        level: clamp(db, -MAX_GAIN_DB, MAX_GAIN_DB),
      };
      this.host.edit((now) => ({ ...now, lockedGain }));
    };
    return drawMarker(this.host, {
      key: KEY,
      name: 'Locked gain',
      description: `${formatDb(level)} at ${formatHz(frequency)}`,
      at: { x: x.toPixelInside(frequency), y: y.toPixelInside(height) },
      value: { now: frequency, min: -fs / 2, max: fs / 2 },
      freedom: 'xy',
      look: 'gain-lock',
      knob: svg`<path class="knob" d=${PADLOCK}></path>`,
      onDrag: (by) =>
        move(
          by.x === undefined ? frequency : x.round(x.toValue(x.toPixel(frequency) + by.x)),
          by.y === undefined ? level : axis.toDb(y.round(y.toValue(y.toPixel(height) + by.y))),
        ),
      onArrow: (steps) =>
        move(
          roundToDigits(frequency + steps.x * keyStep(x, frequency), 15),
          Number((level + steps.y * KEY_STEP_DB).toFixed(10)),
        ),
      shortcuts: { Delete: () => this.release() },
    });
  }

  inspect({ lockedGain }: Design): unknown {
    if (!lockedGain || this.host.selected() !== KEY) return undefined;
    const set = (lock: LockedGain): string | undefined =>
      this.host.tryEdit((now) => ({ ...now, lockedGain: lock }));
    return html`<div class="row" role="group" aria-label="Locked gain">
      ${lockedGainFields(lockedGain, set, 'start')}
      ${iconButton({ label: 'Release the gain', icon: ICONS.remove, onClick: () => this.release() })}
    </div>`;
  }

  private release(): void {
    if (this.host.edit((now) => ({ ...now, lockedGain: null }))) deselect(this.host);
  }
}
