import { createDesign } from 'passband/engine';
import type { BuiltInStages } from 'passband/engine';

// A program that reads the stages of every built-in method adds them all to `H1`.
declare module 'passband/engine' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AddedStages extends BuiltInStages {}
}

const { h1 } = createDesign({ h1: { method: 'notch' } });
export const hz: number = h1?.method === 'notch' ? h1.frequency : 0;
export const count: number = h1?.method === 'chain' ? h1.stages.length : 1;
