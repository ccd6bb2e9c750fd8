// A program written against the first release. It narrows the types in every way that was possible
// then, so it fails to compile if a union that it reads gains a member.
import 'passband';
import { DesignStore } from 'passband/context';
import type { Edit, Restrictions } from 'passband/context';
import { createDesign, createProcessor, realize } from 'passband/engine';
import type { Band, Design, H1, Method, PartialDesign, Specification } from 'passband/engine';

export const LABELS: Record<Method, string> = {
  butterworth: 'B',
  chebyshev1: 'C1',
  chebyshev2: 'C2',
  elliptic: 'E',
  equiripple: 'FIR',
};

export function sizeOf(h1: H1): number {
  switch (h1.method) {
    case 'roots':
      return h1.zeros.length;
    case 'coefficients':
      return h1.sections.length;
    default:
      return h1.bands.length + LABELS[h1.method].length;
  }
}

export function bandsOf({ h1 }: PartialDesign): readonly Band[] | undefined {
  return h1 && h1.method !== 'roots' && h1.method !== 'coefficients' ? h1.bands : undefined;
}

export function orderOf({ h1 }: PartialDesign): Specification['order'] | undefined {
  return h1?.method === 'elliptic' ? h1.order : undefined;
}

const widen: Edit = (design: Design) =>
  design.h1?.method === 'elliptic' ? { ...design, h1: { ...design.h1, order: 4 } } : design;
const store = new DesignStore({ fs: 360, h1: { method: 'butterworth', order: 2 } });
store.edit(widen);
store.restrictions = { methods: ['elliptic', 'roots'] } satisfies Restrictions;

const { design, filter } = document.createElement('design-context');
export const sizes = [design.h1, filter.design.h1, store.design.h1].map((h1) => h1 && sizeOf(h1));
export const output: Float64Array = createProcessor(realize(createDesign(design))).process([1, 0]);
