import { html, nothing } from 'lit';
import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import { onNextFrame } from '../shared/scheduling/frame-scheduler.js';
import { setStyle } from '../shared/element/set-style.js';
import { tabList } from '../shared/controls/tabs.js';
import { watchSize } from '../shared/element/watch-size.js';
import { PANES } from './panes.js';
import type { Pane, PaneSettings } from './panes.js';
import { splitter } from './splitter.js';

/** Narrower than this, the panes share one row of tabs under the response. */
const WIDE_PX = 880;
const USUAL_SIDE_PX = 360;
const NARROWEST_SIDE_PX = 310;
const USUAL_UPPER_PERCENT = 43;

/**
 * The designer's panes: which are shown, and how the space is shared. Hidden ones keep their state.
 */
export class PaneLayout implements ReactiveController {
  private width = 0;
  private sidePercent?: number | undefined;
  private upperPercent?: number | undefined;
  /** The panes that were chosen, latest first. */
  private recent: readonly Pane[] = [];
  /** A pane's element is made when the pane is first shown. */
  private readonly opened = new Set<Pane>();
  private unwatchSize?: () => void;

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.unwatchSize = watchSize(this.host, ({ width }) => {
      if (width === 0) return;
      // A new layout changes the height. Inside this callback, that raises a ResizeObserver loop error.
      onNextFrame(() => this.change(() => (this.width = width)));
    });
  }

  hostDisconnected(): void {
    this.unwatchSize?.();
  }

  render(settings: PaneSettings): TemplateResult {
    this.width ||= this.host.offsetWidth;
    const isWide = this.width >= WIDE_PX;
    const [first, second] = isWide
      ? (['side', 'lower'] as const).map((region) => PANES.filter((pane) => pane.region === region))
      : [PANES];
    const shown = [first, second ?? []].map(
      (group) => this.recent.find((pane) => group.includes(pane)) ?? group[0],
    );
    shown.filter(Boolean).forEach((pane) => this.opened.add(pane));

    const percentOf = (px: number): number => (100 * px) / Math.max(this.width, WIDE_PX);
    const narrowest = Math.ceil(percentOf(NARROWEST_SIDE_PX));
    const side = Math.max(this.sidePercent ?? percentOf(USUAL_SIDE_PX), narrowest);
    const upper = this.upperPercent ?? USUAL_UPPER_PERCENT;
    const panes = (region: Pane['region']): unknown[] =>
      PANES.filter((pane) => pane.region === region).map((pane) =>
        this.renderPane(pane, shown.includes(pane), settings),
      );
    const sizes = setStyle({
      '--_side': `${side}%`,
      '--_upper': `${upper - 4}fr`,
      '--_lower': `${96 - upper}fr`,
    });

    return html`<div class="work ${isWide ? 'wide' : ''}" ${sizes}>
      <freq-response part="response" ?readonly=${settings.readonly}></freq-response>
      <div class="side-tabs">${this.renderTabs('Design', first, shown[0])}</div>
      ${panes('side')}
      ${splitter({
        label: 'Width of the side pane',
        axis: 'x',
        percent: side,
        limits: [narrowest, 60],
        onMove: (percent) => this.change(() => (this.sidePercent = percent)),
      })}
      ${splitter({
        label: 'Height of the response',
        axis: 'y',
        percent: upper,
        limits: [30, 80],
        onMove: (percent) => this.change(() => (this.upperPercent = percent)),
      })}
      ${second ? html`<div class="lower-tabs">${this.renderTabs('Tools', second, shown[1])}</div>` : nothing}
      ${panes('lower')}
    </div>`;
  }

  private renderTabs(label: string, group: readonly Pane[], shown: Pane): TemplateResult {
    const choose = (pane: Pane): void => {
      this.recent = [pane, ...this.recent.filter((other) => other !== pane)];
    };
    return tabList({
      label,
      tabs: group.map((pane) => ({
        label: pane.label,
        panel: this.opened.has(pane) ? pane.id : undefined,
      })),
      selected: group.indexOf(shown),
      onSelect: (index) => this.change(() => choose(group[index])),
    });
  }

  private renderPane(pane: Pane, isShown: boolean, settings: PaneSettings): unknown {
    if (!this.opened.has(pane)) return nothing;
    return html`<div
      id=${pane.id}
      class="pane ${pane.region}"
      part="pane"
      role="tabpanel"
      aria-label=${pane.label}
      ?hidden=${!isShown}
    >
      ${pane.render(settings)}
    </div>`;
  }

  private change(apply: () => void): void {
    apply();
    this.host.requestUpdate();
  }
}
