import { LANGUAGES } from './languages.js';
import type { LanguageId } from './languages.js';
import type { OptionValue, TargetOption } from './types.js';

const DEFAULT_NAME = 'passband_filter';
export const NAME_OPTION: TargetOption = { label: 'Name', default: DEFAULT_NAME };

/** Leaves room for a suffix within the 63 characters that C99 and MATLAB tell apart. */
const MAX_NAME_LENGTH = 40;
/** Windows cannot save a file under these names. */
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/**
 * Any text as an ASCII identifier that is also a file name. It starts with a letter, and has no
 * doubled or trailing underscore.
 * @param taken Further names that would clash, such as library functions that the code calls.
 */
export function safeIdentifier(
  name: OptionValue,
  language: LanguageId,
  taken: Iterable<string> = [],
): string {
  const unaccented = String(name).normalize('NFKD').replace(/\p{M}/gu, '');
  const joined = unaccented.match(/[a-z\d]+/gi)?.join('_') ?? DEFAULT_NAME;
  const word = joined
    .replace(/^(?=\d)/, 'filter_')
    .slice(0, MAX_NAME_LENGTH)
    .replace(/_$/, '');
  const reserved = new Set([...LANGUAGES[language].keywords, ...taken]);
  let free = word;
  while (reserved.has(free) || DEVICE_NAME.test(free)) free += '_filter';
  return free;
}
