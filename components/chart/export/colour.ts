import { clamp } from '../../../engine/entries/numbers.js';
import type { Colour } from './scene.js';

export const WHITE: Colour = [255, 255, 255, 1];

export const cssColour = (colour: Colour): string => `rgba(${colour.join()})`;

/** What `colour` looks like over an opaque `backdrop`. */
export function blend(colour: Colour, backdrop: Colour): Colour {
  const mix = (i: number): number =>
    Math.round(backdrop[i] + (colour[i] - backdrop[i]) * colour[3]);
  return [mix(0), mix(1), mix(2), 1];
}

/** By the luma of ITU-R BT.601. */
export const isDark = ([red, green, blue]: Colour): boolean =>
  0.299 * red + 0.587 * green + 0.114 * blue < 128;

export type ColourReader = (css: string) => Colour;

/** Has the browser turn any CSS colour into sRGB, by trying it on an element in the page. */
export function colourReader(probe: SVGElement): ColourReader {
  const known = new Map<string, Colour>();
  probe.style.setProperty('forced-color-adjust', 'none');
  const read = (css: string): Colour => {
    probe.style.color = 'transparent';
    // A mix is always reported as color(srgb r g b / alpha).
    probe.style.color = `color-mix(in srgb, ${css}, ${css})`;
    const numbers = getComputedStyle(probe).color.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? [];
    const byte = (i: number): number => Math.round(255 * clamp(Number(numbers[i]), 0, 1));
    return [byte(0), byte(1), byte(2), Number(numbers[3] ?? 1)];
  };
  return (css) => {
    if (!known.has(css)) known.set(css, read(css));
    return known.get(css)!;
  };
}
