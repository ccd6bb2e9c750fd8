import { html, svg } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isChain, stageName } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { dragHandle, listHandles, placeHandle } from '../../engine/entries/editing.js';
import type { HandlePlace, StageHandle } from '../../engine/entries/editing.js';
import { Cascade } from '../../engine/entries/filter.js';
import { clamp, formatDb, roundToDigits } from '../../engine/entries/numbers.js';
import type { Frame, Point } from '../chart/types.js';
import { numberField, plainHz, plainNotation } from '../shared/controls/number-field.js';
import { magnitudeAxisOf } from './display.js';
import type { Layer, LayerHost } from './layer.js';
import { drawMarker, freedomOf, keyStep } from './marker.js';

const KEY_STEP_DB = 0.1;
/** Handles nearer to each other than this take each other's presses. */
const CLEARANCE_PX = 18;
/** Handles nearer to each other than this look like one. */
const OVERLAP_PX = 6;

/** A handle with its level and its place on the plot. */
interface Placed extends StageHandle {
  readonly db: number;
  readonly at: Point;
}

const keyOf = ({ stageIndex, index }: StageHandle): string => `parameter-${stageIndex}-${index}`;
const isWidth = ({ handle }: StageHandle): boolean => handle.role === 'width';
const isWithin = (px: number, { at }: Placed, others: readonly Placed[]): boolean =>
  others.some((other) => Math.hypot(other.at.x - at.x, other.at.y - at.y) < px);

/** Stages may share a name, so the stage's number is part of it. */
function nameOf({ handle, stageIndex }: StageHandle, { h1 }: Design): string {
  if (!isChain(h1)) return handle.label;
  return `${handle.label}, stage ${stageIndex + 1}: ${stageName(h1.stages[stageIndex])}`;
}

/** Moves a width handle off a main one. Its height sets nothing, so it can give way. */
function keptClear(placed: Placed, main: readonly Placed[], { bottom }: Frame): Placed {
  const covered = main.find((one) => isWithin(CLEARANCE_PX, placed, [one]));
  if (!covered || !isWidth(placed) || placed.handle.atLevel) return placed;
  const [{ x }, { y }] = [placed.at, covered.at];
  const shift = 1.5 * CLEARANCE_PX;
  return { ...placed, at: { x, y: y + shift <= bottom ? y + shift : y - shift } };
}

/** The handles that the stages' methods declare, such as a cut-off. */
export class ParameterMarkers implements Layer {
  constructor(private readonly host: LayerHost) {}

  draw(design: Design, frame: Frame): unknown {
    const all = this.handles(design).map((held) => this.place(held, frame));
    const main = all.filter((one) => !isWidth(one));
    const own = main.filter(({ stageIndex }) => stageIndex === this.host.stageIndex());
    const stageIndices = [...new Set(all.map(({ stageIndex }) => stageIndex))];
    // Each stage has a list of its own. In one list, a handle would be moved as width handles come
    // and go, and would lose the focus.
    return repeat(stageIndices, String, (stageIndex) =>
      repeat(
        all.filter((one) => one.stageIndex === stageIndex),
        keyOf,
        (one) => this.drawHandle(keptClear(one, main, frame), own, design, frame),
      ),
    );
  }

  inspect(design: Design): unknown {
    const held = this.handles(design).find((one) => keyOf(one) === this.host.selected());
    if (!held) return undefined;
    const { handle } = held;
    const field = (label: string, unit: string, what: keyof HandlePlace, value: number): unknown =>
      numberField({
        label,
        labelAt: 'start',
        value,
        ...plainNotation(unit, 7),
        onCommit: (typed) => this.host.tryEdit((now) => placeHandle(now, held, { [what]: typed })),
      });
    return html`<div class="row" role="group" aria-label=${nameOf(held, design)}>
      ${handle.atFrequency && field('Frequency', 'Hz', 'hz', handle.hz)}
      ${handle.atLevel && field('Level', 'dB', 'db', this.levelOf(held))}
    </div>`;
  }

  /** Every stage shows its main handles, and the selected stage also those of its widths. */
  private handles(design: Design): StageHandle[] {
    if (this.host.display.hideSpecification) return [];
    return listHandles(design).filter(
      (one) => !isWidth(one) || one.stageIndex === this.host.stageIndex(),
    );
  }

  /** A handle without a level sits on the curve of its own stage. */
  private levelOf({ handle, stageIndex }: StageHandle): number {
    if (handle.db !== undefined) return handle.db;
    const { chain, sections, design } = this.host.store().filter;
    const cascade = new Cascade(chain?.[stageIndex]?.sections ?? sections);
    // Where a pole meets a zero the level is not a number, and 0 dB stands in for it.
    return cascade.magnitudeDb(handle.hz / design.fs) || 0;
  }

  /** A handle on a null or off the plot waits at the plot's edge. */
  private place(held: StageHandle, { x, y }: Frame): Placed {
    const db = this.levelOf(held);
    const height = magnitudeAxisOf(this.host.display).fromDb(db);
    return { ...held, db, at: { x: x.toPixelInside(held.handle.hz), y: y.toPixelInside(height) } };
  }

  /** @param own The main handles of the selected stage. */
  private drawHandle(held: Placed, own: Placed[], design: Design, { x, y }: Frame): unknown {
    const { handle, stageIndex, db, at } = held;
    const { hz } = handle;
    const axis = magnitudeAxisOf(this.host.display);
    const isOwn = stageIndex === this.host.stageIndex();
    const looks = [
      isWidth(held) && 'width',
      isOwn && isChain(design.h1) && 'own-stage',
      !isOwn && isWithin(OVERLAP_PX, held, own) && 'gives-way',
      !(x.contains(hz) && (!handle.atLevel || y.contains(axis.fromDb(db)))) && 'off',
    ];
    // A place that cannot be built, or that the page forbids, leaves the handle where it last was.
    const move = (to: HandlePlace): void => void this.host.tryEdit(dragHandle(design, held, to));
    const levelAt = (pixel: number): number =>
      Number(axis.toDb(y.round(y.toValue(pixel))).toFixed(3));
    const stepHz = keyStep(x, clamp(hz, ...x.range));
    return drawMarker(this.host, {
      key: keyOf(held),
      name: nameOf(held, design),
      description: handle.atLevel ? `${plainHz(hz, 8)}, ${formatDb(db)}` : plainHz(hz, 8),
      at,
      value: handle.atFrequency
        ? { now: hz, min: 0, max: design.fs / 2 }
        : { now: db, min: -200, max: 200 },
      freedom: freedomOf(!handle.atFrequency, !handle.atLevel),
      look: looks.filter(Boolean).join(' '),
      knob: svg`<circle class="knob" r=${isWidth(held) ? 3.5 : 5.5}></circle>`,
      onSelect: () => this.host.store().view.set('stageIndex', stageIndex),
      onDrag: (by) =>
        move({
          hz: by.x === undefined ? undefined : x.round(x.toValue(at.x + by.x)),
          db: by.y === undefined ? undefined : levelAt(at.y + by.y),
        }),
      onArrow: (steps) =>
        move({
          hz: steps.x ? roundToDigits(hz + steps.x * stepHz, 12) : undefined,
          db: steps.y ? Number((db + steps.y * KEY_STEP_DB).toFixed(10)) : undefined,
        }),
      shortcuts: {},
    });
  }
}
