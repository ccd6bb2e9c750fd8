import { define } from '../shared/element/define.js';
import { DesignNotes } from './design-notes.js';

define('design-notes', DesignNotes);

export { DesignNotes };
