export type { Restrictions } from '../engine/entries/editing.js';
export { designContext } from './context/design-context.js';
export { DesignController } from './context/design-controller.js';
export { DesignStore } from './store/design-store.js';
export type { Edit, Snapshot } from './store/design-store.js';
