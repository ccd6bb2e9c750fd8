import 'passband';
import { DesignStore } from 'passband/context';
import { createDesign, realize, registerMethod } from 'passband/engine';

export const order: number = realize(createDesign({ fs: 360 })).order;
export const store: DesignStore = document.createElement('design-context').store;

// @ts-expect-error The sample rate is a number, so missing types would show here.
createDesign({ fs: 'fast' });

// Each of these fails if its tag is missing from HTMLElementTagNameMap.
export const tags: (keyof HTMLElementTagNameMap)[] = [
  'design-notes',
  'design-toolbar',
  'filter-designer',
  'filter-script',
  'filter-summary',
  'freq-response',
  'pz-editor',
  'quantisation-panel',
  'signal-analyser',
  'spec-table',
];
document.body.addEventListener('design-change', ({ detail }) => detail.filter.order);

// A program adds the stage of a method that it registers, and then has its type.
interface Echo {
  method: 'echo';
  delay: number;
}
declare module 'passband/engine' {
  interface AddedStages {
    echo: Echo;
  }
}
registerMethod<Echo>('echo', {
  label: 'Echo',
  group: 'Effects',
  tradeOff: 'Repeats the signal once.',
  family: 'FIR',
  parameters: { delay: { type: 'number', label: 'Delay', min: 1, max: 99, default: 9 } },
  design: ({ delay }) => ({ sections: [{ b: [1, ...Array(delay - 1).fill(0), 1], a: [1] }] }),
});
const { h1 } = createDesign({ h1: { method: 'echo' } });
export const delay: number = h1?.method === 'echo' ? h1.delay : 0;
// @ts-expect-error No such method was added.
createDesign({ h1: { method: 'reverb' } });

// A design may be given with any built-in method.
const ecg = createDesign({
  h1: {
    method: 'chain',
    stages: [
      { method: 'butterworth', response: 'highpass', order: 2, cutoff: 0.5, name: 'Baseline' },
      { method: 'notch', frequency: 60, enabled: false },
      { method: 'kaiser', bands: [{ from: 0, to: 40, ripple: 1 }] },
    ],
  },
});
export const isMet: boolean | undefined = realize(ecg).chain?.[0].compliance.met;
// @ts-expect-error A notch has no cut-off.
createDesign({ h1: { method: 'notch', cutoff: 60 } });
// @ts-expect-error The cookbook has no such type.
createDesign({ h1: { method: 'biquad', type: 'tilt' } });
