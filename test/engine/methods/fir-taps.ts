import { createDesign, realize } from '../../../engine/index.js';

export const filterFor = (h1, fs = 1000) => realize(createDesign({ fs, h1 }));
export const tapsFor = (h1, fs = 1000) => filterFor(h1, fs).sections[0].b;

/** The magnitude by the plain sum, at a fraction of fs. */
export function gainOf(taps, cycles) {
  let [re, im] = [0, 0];
  taps.forEach((tap, n) => {
    re += tap * Math.cos(2 * Math.PI * cycles * n);
    im += tap * Math.sin(2 * Math.PI * cycles * n);
  });
  return Math.hypot(re, im);
}
