import { define } from '../shared/element/define.js';
import { DesignContext } from './design-context.js';

define('design-context', DesignContext);

export { DesignContext };
export type { DesignChangeEvent, DesignErrorEvent } from './design-context.js';
export { registerMethod } from '../../engine/entries/design.js';
