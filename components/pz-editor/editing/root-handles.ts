import { nothing, svg } from 'lit';
import { moveRoot } from '../../../engine/entries/editing.js';
import type { ListedRoot } from '../../../engine/entries/editing.js';
import { complex } from '../../../engine/entries/numbers.js';
import { ARROWS } from '../../chart/chart-input.js';
import { pixelOf } from '../../chart/drag.js';
import { roundStep } from '../../chart/ticks.js';
import type { Frame, Point } from '../../chart/types.js';
import { DesignDrag } from '../../shared/element/design-drag.js';
import { memo } from '../../shared/scheduling/memo.js';
import { clustersOf } from '../drawing/clusters.js';
import { describeRoot } from '../describe.js';
import { drawRing } from '../drawing/draw-guides.js';
import { shapePath, visiblePixels } from '../drawing/draw-roots.js';
import { coordinates, frameKey, keptInside, pixelAt, pixelsPerUnit } from '../drawing/geometry.js';
import type { EditorHost } from '../host.js';
import type { RootEdits } from './root-edits.js';
import { isOfOtherStage, isSameRoot } from './selection.js';

const KEY_STEP_PX = 2;
const BIG_KEY_STEPS = 10;
/** This is under half a step, so that an arrow key can always move a root off the circle or the axis. */
const KEY_SNAP_STEPS = 0.4;
const REACH_SPACING_PX = 6;
const STEP_KEYS: Readonly<Record<string, 1 | -1 | undefined>> = {
  PageDown: 1,
  ']': 1,
  PageUp: -1,
  '[': -1,
};

/**
 * Selecting and moving roots. One invisible path catches the pointer near any of them, and one
 * focusable ring moves to whichever is selected.
 */
export class RootHandles {
  private hovered?: ListedRoot | undefined;
  private readonly reachPath = memo((..._changes: unknown[]) => {
    const pixels = visiblePixels(this.host.chart.frame, this.host.selection.reachable);
    return shapePath('spot', clustersOf(pixels, REACH_SPACING_PX));
  });

  constructor(
    private readonly host: EditorHost,
    private readonly edits: RootEdits,
  ) {}

  focus(): void {
    this.host.chart.surface?.querySelector<SVGElement>('.held')?.focus({ preventScroll: true });
  }

  /** While a root is being placed, the pointer passes through those that are there. */
  draw(frame: Frame, takesPointer: boolean): unknown {
    const { roots, found, section, isSectionLocked } = this.host.selection;
    const { fs } = this.host.store().design;
    const isHovering =
      this.hovered && !this.host.chart.holdsPointer && roots.includes(this.hovered);
    const hovered = isHovering ? this.hovered : undefined;
    return svg`<g data-screen-only>
      <path
        class="reach ${hovered && !this.edits.canEdit(hovered) ? 'read-only' : ''}"
        data-handle="roots"
        aria-hidden="true"
        d=${takesPointer ? this.reachPath(roots, found.state, isSectionLocked && section, frameKey(frame)) : ''}
        @pointerdown=${(event: PointerEvent) => this.press(event)}
        @mousedown=${(event: MouseEvent) => event.preventDefault()}
        @pointermove=${(event: PointerEvent) => this.host.chart.holdsPointer || this.hover(this.rootAt(event))}
        @pointerleave=${() => this.hover(undefined)}
      ><title>${hovered && describeRoot(hovered, fs)}</title></path>
      ${drawRing(frame, hovered, 'hovered')}${this.drawHeld(frame, fs)}
    </g>`;
  }

  private drawHeld(frame: Frame, fs: number): unknown {
    const { selection } = this.host;
    const { root, stops } = selection;
    // Taking the focus selects the held root, which should not change the selected stage.
    const editable = stops.filter(({ readOnly }) => !readOnly);
    const own = editable.find((one) => !isOfOtherStage(one, selection.stageIndex));
    const held = root ?? own ?? editable.at(0) ?? stops.at(0);
    if (!held) return nothing;
    const position = stops.indexOf(held) + 1;
    const follows = root && this.edits.handleOf(root).partner;
    const partner =
      root && selection.roots.find((one) => isSameRoot(one, { ...root, index: follows ?? -1 }));
    return svg`${drawRing(frame, partner, 'partner')}<g
      class="held"
      part="selection"
      data-handle="selected"
      transform="translate(${coordinates(keptInside(frame, pixelAt(frame, held)))})"
      tabindex="0"
      role="slider"
      aria-roledescription="root"
      aria-label="Selected root"
      aria-description="${this.edits.isFrozen(held) ? '' : 'Arrows move it. '}Page Up and Page Down select another."
      aria-valuemin="1"
      aria-valuemax=${stops.length}
      aria-valuenow=${position}
      aria-valuetext="${describeRoot(held, fs)}. ${position} of ${stops.length}"
      aria-keyshortcuts="PageUp PageDown Delete R F"
      @focus=${() => selection.root ?? selection.select(held)}
      @keydown=${(event: KeyboardEvent) => this.onKeyDown(event)}
    ><circle class="ring" r="11" visibility=${root ? 'visible' : 'hidden'}></circle></g>`;
  }

  private stackAt(event: PointerEvent): ListedRoot[] {
    const { chart, selection } = this.host;
    return chart.surface ? selection.stackAt(chart.frame, pixelOf(chart.surface, event)) : [];
  }

  /** Of roots on one spot, the selected one stays on top. */
  private rootAt(event: PointerEvent): ListedRoot | undefined {
    const stack = this.stackAt(event);
    return stack.find((root) => root === this.host.selection.root) ?? stack.at(0);
  }

  private hover(root: ListedRoot | undefined): void {
    if (root === this.hovered) return;
    this.hovered = root;
    this.host.chart.redraw();
  }

  private press(press: PointerEvent): void {
    const { chart, selection } = this.host;
    const [stack, root] = [this.stackAt(press), this.rootAt(press)];
    if (!root) return;
    const store = this.host.store();
    const { design, cache } = store;
    const wasSelected = root === selection.root;
    const handle = this.edits.canEdit(root) ? this.edits.handleOf(root) : undefined;
    const { x, y } = chart.frame;
    const scale = pixelsPerUnit(chart.frame);
    const drag = new DesignDrag(store);

    const started = chart.drag(press, {
      move: (by, { altKey }) => {
        if (!handle) return;
        const at = complex(x.round(root.re + by.x / scale), y.round(root.im - by.y / scale));
        const { to, snap } = this.edits.snapTarget(root, at, altKey);
        drag.step();
        this.host.edit(() => moveRoot(design, handle, to, { snap, cache }));
      },
      end: (outcome) => {
        drag.end(outcome === 'cancelled');
        if (outcome !== 'clicked' || !wasSelected) return;
        // The stack's own order follows the selected stage, so it would never come round to all.
        const cycle = selection.stops.filter((one) => stack.includes(one));
        selection.select(cycle[(cycle.indexOf(root) + 1) % cycle.length]);
      },
    });
    if (!started) return;
    selection.select(root);
    this.focus();
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { selection, chart } = this.host;
    const { root } = selection;
    const [arrow, step, key] = [ARROWS[event.key], STEP_KEYS[event.key], event.key.toLowerCase()];
    if (step) selection.step(step);
    else if (key === 'escape') {
      selection.select(undefined);
      chart.surface?.focus({ preventScroll: true });
    } else if (!this.edits.canEdit(root) || chart.holdsPointer) return;
    else if (arrow) this.nudge(root, arrow, event.shiftKey ? BIG_KEY_STEPS : 1);
    else if (key === 'delete' || key === 'backspace') this.edits.remove(root);
    else if (key === 'r' || key === 'f')
      this.edits.toggleLock(root, key === 'r' ? 'radius' : 'frequency');
    else return;
    event.preventDefault();
  }

  private nudge(root: ListedRoot, arrow: Point, steps: number): void {
    const { chart, settings } = this.host;
    const step = roundStep(KEY_STEP_PX / pixelsPerUnit(chart.frame));
    const to = complex(root.re + arrow.x * steps * step, root.im + arrow.y * steps * step);
    const options = {
      snap: settings.noSnap ? 0 : KEY_SNAP_STEPS * step,
      cache: this.host.store().cache,
    };
    this.host.edit((design) => moveRoot(design, this.edits.handleOf(root), to, options));
  }
}
