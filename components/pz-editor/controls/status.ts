import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { isUserDefined } from '../../../engine/entries/design.js';
import type { ListedRoot } from '../../../engine/entries/editing.js';
import { isComplex, isLoneStage, summariseCascade } from '../../../engine/entries/filter.js';
import type { Filter } from '../../../engine/entries/filter.js';
import { counted, message, progressBar } from '../../shared/controls/messages.js';
import { isUnstable, shapePath } from '../drawing/draw-roots.js';
import type { Shape } from '../drawing/draw-roots.js';
import { isOfOtherStage } from '../editing/selection.js';
import type { Found } from '../finding/root-finder.js';

const STAGE_NAMES = { h1: 'H1', h2: 'H2', allpass: 'Heq' } as const;
const WARNINGS_ON_ROOTS = ['unstable', 'round-off'];

const countOf = (roots: readonly ListedRoot[], kind: string): string =>
  counted(roots.filter((root) => root.kind === kind).length, kind);

/** One line on the roots: what is wrong with them, or what they are. */
export function rootStatus({ roots, failure, isSearching }: Found, filter: Filter): TemplateResult {
  const warning = filter.warnings.find(({ code }) => WARNINGS_ON_ROOTS.includes(code));
  if (failure) return message('error', failure);
  if (isSearching) return progressBar('Finding the roots…');
  if (warning) return message('warning', warning.message);
  if (roots.length === 0) return message('info', 'No poles or zeros yet.');
  const { h1 } = filter.design;
  const facts = [
    !isLoneStage(filter) && `${summariseCascade(filter)}:`,
    `${countOf(roots, 'zero')} and ${countOf(roots, 'pole')}. Stable.`,
    isComplex(filter.sections) && 'The coefficients are complex.',
    isUserDefined(h1) && 'H1 is user-defined.',
  ];
  return message('good', facts.filter(Boolean).join(' '));
}

/** Explains the styles of the marks, if more than one is in use. */
export function renderLegend(
  { roots, rounded }: Found,
  { ideal }: Filter,
  stageIndex: number,
): unknown {
  const key = (look: string, name: string, shapes: Shape[] = ['zero', 'pole']): TemplateResult => {
    const path = shapes.map((shape, k) =>
      shapePath(
        shape,
        [{ x: 19 + 13 * (k + 1 - shapes.length), y: 6 }],
        look === 'other-stage' ? 2.5 : 3.5,
      ),
    );
    return html`<span class="key">
      <svg viewBox="0 0 25 12" aria-hidden="true">
        <path class="mark ${look}" d=${path.join('')}></path></svg
      >${name}
    </span>`;
  };
  const names = new Map(
    roots.map((root) =>
      isOfOtherStage(root, stageIndex)
        ? ['other-stage', 'Other stages']
        : [root.stage, root.stageName ?? STAGE_NAMES[root.stage]],
    ),
  );
  const keys = [
    ...[...names].map(([look, name]) => key(look, name)),
    ...(rounded ? [key('rounded', ideal ? 'Quantised' : 'As built', ['square', 'plus'])] : []),
    ...(roots.some(isUnstable) ? [key('unstable', 'Unstable', ['pole'])] : []),
  ];
  return keys.length > 1 ? html`<div class="legend" part="legend">${keys}</div>` : nothing;
}
