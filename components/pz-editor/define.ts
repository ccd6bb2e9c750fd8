import { define } from '../shared/element/define.js';
import { PzEditor } from './pz-editor.js';

define('pz-editor', PzEditor);

export { PzEditor };
