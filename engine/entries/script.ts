// The script language, and the words that its editor offers.

export { KAISER_RESPONSES } from '../fir/windowed/design-kaiser.js';
export { WINDOWED_RESPONSES } from '../fir/windowed/design-windowed.js';
export { PRINT_MODES } from '../script/call-function.js';
export { EXAMPLES } from '../script/examples.js';
export { WINDOW_WORDS } from '../script/functions/fir.js';
export { FIT_KINDS } from '../script/functions/iir.js';
export { FUNCTIONS } from '../script/functions/index.js';
export { TOKEN_PATTERNS } from '../script/lexer.js';
export { runScriptIfQuick } from '../script/run-script.js';
export { CONSTANTS, KEYWORDS, RESULTS } from '../script/words.js';
