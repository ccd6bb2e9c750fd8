import { html, nothing, svg } from 'lit';
import type { SVGTemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { activeH1, isSpecification } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import {
  changeBand,
  editableSpecification,
  editStage,
  enabledStageDesign,
  levelToReach,
  lockMarker,
  markersOf,
  moveEdge,
  moveLevel,
  setLevel,
} from '../../engine/entries/editing.js';
import type { Marker } from '../../engine/entries/editing.js';
import { formatDb, formatHz } from '../../engine/entries/numbers.js';
import { roundStep } from '../chart/ticks.js';
import type { Frame } from '../chart/types.js';
import { lockable } from '../shared/controls/lockable.js';
import { numberField } from '../shared/controls/number-field.js';
import { magnitudeAxisOf } from './display.js';
import type { Layer, LayerHost } from './layer.js';
import { drawMarker, freedomOf, keyStep } from './marker.js';

const PART_NAMES = { from: 'lower edge', to: 'upper edge', gain: 'gain' };
const LEVEL_NAMES = { ripple: 'Ripple', attenuation: 'Attenuation', gain: 'Gain' };

type StageEdit = (design: Design) => Design;

const keyOf = ({ band, part }: Marker): string => `band-${band}-${part}`;
const nameOf = ({ band, part, level }: Marker): string =>
  `${level === 'attenuation' ? 'Stopband' : 'Passband'} ${PART_NAMES[part]}, band ${band + 1}`;

function describe({ part, hz, level, levelDb, frequencyLocked, levelLocked }: Marker): string {
  const lock = (locked: boolean): string => (locked ? ' (locked)' : '');
  const levelText = `${level} ${formatDb(levelDb)}${lock(levelLocked)}`;
  return part === 'gain' ? levelText : `${formatHz(hz, 12)}${lock(frequencyLocked)}, ${levelText}`;
}

/** The handles on the corners and gains of the selected stage's specification. */
export class BandMarkers implements Layer {
  constructor(private readonly host: LayerHost) {}

  draw(whole: Design, frame: Frame): unknown {
    const design = enabledStageDesign(whole, this.host.stageIndex());
    const axis = magnitudeAxisOf(this.host.display);
    const isSelected = (marker: Marker): boolean => keyOf(marker) === this.host.selected();
    const visible = this.markers(design).filter(
      (marker) =>
        isSelected(marker) ||
        (frame.x.contains(marker.hz) && frame.y.contains(axis.fromDb(marker.db))),
    );
    // With keys, a marker keeps the focus while others come and go.
    return repeat(visible, keyOf, (marker) => this.drawMarker(marker, design, frame));
  }

  inspect(whole: Design): unknown {
    const design = enabledStageDesign(whole, this.host.stageIndex());
    const marker = this.markers(design).find((one) => keyOf(one) === this.host.selected());
    if (!marker) return undefined;
    const withLock = (field: unknown, what: 'frequency' | 'level', locked: boolean): unknown =>
      lockable(field, {
        what,
        locked,
        onChange: () => this.edit((now) => lockMarker(now, marker, what, !locked)),
      });
    const edge = numberField({
      label: 'Edge',
      labelAt: 'start',
      value: marker.hz,
      unit: 'Hz',
      disabled: marker.frequencyLocked,
      onCommit: (hz) => this.tryEdit((now) => changeBand(now, marker.band, { [marker.part]: hz })),
    });
    const level = numberField({
      label: LEVEL_NAMES[marker.level],
      labelAt: 'start',
      value: marker.levelDb,
      unit: 'dB',
      disabled: marker.levelLocked,
      onCommit: (db) => this.tryEdit((now) => setLevel(now, marker, db)),
    });
    return html`<div class="row" role="group" aria-label=${nameOf(marker)}>
      ${marker.part === 'gain' ? nothing : withLock(edge, 'frequency', marker.frequencyLocked)}
      ${withLock(level, 'level', marker.levelLocked)}
    </div>`;
  }

  private edit(change: StageEdit): boolean {
    return this.host.edit((now) => editStage(now, this.host.stageIndex(), change));
  }

  private tryEdit(change: StageEdit): string | undefined {
    return this.host.tryEdit((now) => editStage(now, this.host.stageIndex(), change));
  }

  /** Once roots were edited by hand, the bands no longer shape the filter and have no handles. */
  private markers(design: Design): Marker[] {
    const [h1, { fs }] = [activeH1(design), design];
    return isSpecification(h1) && !this.host.display.hideSpecification ? markersOf(h1, fs) : [];
  }

  private drawMarker(marker: Marker, design: Design, { x, y }: Frame): SVGTemplateResult {
    const { frequencyLocked, levelLocked, part, hz, levelDb } = marker;
    const axis = magnitudeAxisOf(this.host.display);
    const height = axis.fromDb(marker.db);
    const stepHz = keyStep(x, hz);
    return drawMarker(this.host, {
      key: keyOf(marker),
      name: nameOf(marker),
      description: describe(marker),
      at: { x: x.toPixelInside(hz), y: y.toPixelInside(height) },
      value:
        part === 'gain'
          ? { now: levelDb, min: -200, max: 200 }
          : { now: hz, min: 0, max: design.fs / 2 },
      freedom: freedomOf(frequencyLocked, levelLocked),
      knob:
        part === 'gain'
          ? svg`<path class="knob" d="M0 -7.5L7.5 0L0 7.5L-7.5 0Z"></path>`
          : svg`<circle class="knob" r="5.5"></circle>`,
      onDrag: (by) => {
        let next = design;
        if (by.y !== undefined && !levelLocked) {
          const db = axis.toDb(y.round(y.toValue(y.toPixel(height) + by.y)));
          next = moveLevel(next, marker, levelToReach(editableSpecification(design), marker, db));
        }
        if (by.x !== undefined && !frequencyLocked) {
          next = moveEdge(next, marker, x.round(x.toValue(x.toPixel(hz) + by.x)), stepHz);
        }
        this.edit(() => next);
      },
      onArrow: (steps) => {
        if (steps.x && !frequencyLocked) {
          this.edit((now) => moveEdge(now, marker, hz + steps.x * stepHz, stepHz));
        } else if (steps.y && !levelLocked) {
          const step = marker.level === 'ripple' ? roundStep(levelDb / 10) : 1;
          const rise = steps.y * step * (marker.level === 'gain' ? 1 : -1);
          this.edit((now) => moveLevel(now, marker, levelDb + rise));
        }
      },
      shortcuts: {
        F: () => this.edit((now) => lockMarker(now, marker, 'frequency', !frequencyLocked)),
        L: () => this.edit((now) => lockMarker(now, marker, 'level', !levelLocked)),
      },
    });
  }
}
