import { themeStyles } from '../../shared/styles/theme.styles.js';
import { blend, isDark, WHITE } from './colour.js';
import type { ColourReader } from './colour.js';
import type { Colour } from './scene.js';

const INK = '#111';

/** The colour behind an element: its ancestors' backgrounds over the theme's surface. */
export function backgroundBehind(element: Element, readColour: ColourReader): Colour {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot).host;
  const behind = parent
    ? backgroundBehind(parent, readColour)
    : blend(readColour('var(--_surface)'), WHITE);
  return blend(readColour(getComputedStyle(element).backgroundColor), behind);
}

/**
 * Gives `copy` the light palette. The theme's tokens are declared again, which undoes forced
 * colours. A page's own colours stay unless they were chosen for a dark background.
 */
export function useLightPalette({ style }: SVGElement, pageBackground: Colour): void {
  const tokens = (themeStyles.styleSheet!.cssRules[0] as CSSStyleRule).style;
  for (const name of Array.from(tokens).filter((name) => name.startsWith('--_'))) {
    const value = tokens.getPropertyValue(name);
    const [publicName] = /--passband-[\w-]+/.exec(value) ?? [];
    if (publicName && isDark(pageBackground)) style.setProperty(publicName, 'initial');
    style.setProperty(name, value);
  }
  style.setProperty('--_surface', '#fff');
  style.setProperty('forced-color-adjust', 'none');
  style.colorScheme = 'only light';
  style.color = INK;
}
