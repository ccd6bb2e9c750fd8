import { define } from '../shared/define.js';
import { DesignContext } from './design-context.js';

define('design-context', DesignContext);

export { DesignContext };
export type { DesignChangeEvent, DesignErrorEvent } from './design-context.js';
