import { define } from '../shared/element/define.js';
import { DesignToolbar } from './design-toolbar.js';

define('design-toolbar', DesignToolbar);

export { DesignToolbar };
