import type { ListedRoot, RootRef } from '../../../engine/entries/editing.js';
import type { Frame, Point } from '../../chart/types.js';
import { isInside, pixelAt } from '../drawing/geometry.js';
import type { Found } from '../finding/root-finder.js';

/** Roots within this distance of the one nearest to the pointer count as being on the same spot. */
const STACK_PX = 2.5;

export type SectionName = ListedRoot['section'];

export const isSameRoot = (x: RootRef, y: RootRef | undefined): boolean =>
  x.index === y?.index && x.kind === y.kind && x.stage === y.stage && x.chainIndex === y.chainIndex;

/** Whether the root belongs to a stage of the chain other than this one. */
export const isOfOtherStage = ({ chainIndex }: RootRef, stageIndex: number): boolean =>
  chainIndex !== undefined && chainIndex !== stageIndex;

/** The roots on show, and which root and section the user has picked among them. */
export class Selection {
  found: Found = { roots: [], state: 'stale' };
  section?: SectionName | undefined;
  isSectionLocked = false;
  root?: ListedRoot | undefined;
  /** The selected stage of a chain. */
  stageIndex = 0;
  /** The root to select. It may not be in the list yet, as just after it was added. */
  private wanted?: RootRef | undefined;

  constructor(
    private readonly onChange: () => void,
    private readonly selectStage: (index: number) => void,
  ) {}

  get roots(): readonly ListedRoot[] {
    return this.found.roots;
  }

  get sections(): SectionName[] {
    const rank = (name: SectionName): number => ({ H2: 1e6, Heq: 2e6 })[name] ?? Number(name);
    return [...new Set(this.roots.map(({ section }) => section))].sort((x, y) => rank(x) - rank(y));
  }

  /** Those that a section lock leaves free. */
  get reachable(): readonly ListedRoot[] {
    if (this.found.state === 'stale') return [];
    return this.isSectionLocked
      ? this.roots.filter(({ section }) => section === this.section)
      : this.roots;
  }

  /** The roots that Previous and Next step through. Implied roots at the origin count as one. */
  get stops(): ListedRoot[] {
    return this.reachable.filter(
      (root, k, all) =>
        root.readOnly !== 'implied' ||
        all[k - 1]?.readOnly !== 'implied' ||
        all[k - 1].stage !== root.stage ||
        all[k - 1].chainIndex !== root.chainIndex,
    );
  }

  update(found: Found, stageIndex: number): void {
    this.stageIndex = stageIndex;
    // Another element has selected another stage.
    if (this.wanted && isOfOtherStage(this.wanted, stageIndex)) this.wanted = undefined;
    const wasInSection = this.section !== undefined && this.root?.section === this.section;
    this.found = found;
    this.root =
      found.state === 'stale'
        ? undefined
        : this.roots.find((root) => isSameRoot(root, this.wanted));
    // Moving a root can pair it with others and renumber its section.
    if (wasInSection && this.root) this.section = this.root.section;
    if (found.state === 'stale') return;
    if (!this.roots.some(({ section }) => section === this.section)) this.section = undefined;
    if (this.section === undefined) this.isSectionLocked = false;
    if (this.isSectionLocked && this.root?.section !== this.section) this.root = undefined;
  }

  select(ref: RootRef | undefined): void {
    this.wanted = ref;
    this.root = this.roots.find((root) => isSameRoot(root, ref));
    if (ref?.chainIndex !== undefined) this.selectStage(ref.chainIndex);
    this.onChange();
  }

  pickSection(section: SectionName | undefined, isLocked = this.isSectionLocked): void {
    this.section = section;
    this.isSectionLocked = isLocked;
    this.onChange();
  }

  /** Selects the next or previous root, going round at the ends. */
  step(by: 1 | -1): void {
    const { stops } = this;
    const at = stops.findIndex((root) => isSameRoot(root, this.root));
    this.select(at < 0 ? stops.at(by > 0 ? 0 : -1) : stops.at((at + by) % stops.length));
  }

  /** The root nearest to a pixel and those on the same spot, editable ones first, then the selected stage's. */
  stackAt(frame: Frame, { x, y }: Point): ListedRoot[] {
    const { stops } = this;
    const gaps = stops.map((root) => {
      const pixel = pixelAt(frame, root);
      return isInside(frame, pixel) ? Math.hypot(pixel.x - x, pixel.y - y) : Infinity;
    });
    const least = gaps.reduce((nearest, gap) => Math.min(nearest, gap), Infinity);
    if (least === Infinity) return [];
    const nearest = pixelAt(frame, stops[gaps.indexOf(least)]);
    const offset = (root: ListedRoot): number => {
      const pixel = pixelAt(frame, root);
      return Math.hypot(pixel.x - nearest.x, pixel.y - nearest.y);
    };
    const rank = (root: ListedRoot): number =>
      2 * Number(!!root.readOnly) + Number(isOfOtherStage(root, this.stageIndex));
    return stops
      .filter((root) => offset(root) <= STACK_PX)
      .sort((first, second) => rank(first) - rank(second) || offset(first) - offset(second));
  }
}
