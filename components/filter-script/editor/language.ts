import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { StreamLanguage } from '@codemirror/language';
import type { StringStream } from '@codemirror/language';
import {
  CONSTANTS,
  FIT_KINDS,
  FUNCTIONS,
  KAISER_RESPONSES,
  KEYWORDS,
  PRINT_MODES,
  RESULTS,
  TOKEN_PATTERNS,
  WINDOW_WORDS,
  WINDOWED_RESPONSES,
} from '../../../engine/entries/script.js';

const PATTERNS = Object.entries(TOKEN_PATTERNS).map(
  ([kind, { source }]) => [kind, new RegExp(`^(?:${source})`)] as const,
);

function tagOfName(name: string): string | null {
  if (KEYWORDS.has(name) || Object.hasOwn(RESULTS, name)) return 'keyword';
  if (CONSTANTS.has(name)) return 'atom';
  return null;
}

function token(stream: StringStream): string | null {
  const [kind] = PATTERNS.find(([, pattern]) => stream.match(pattern)) ?? [];
  if (!kind) stream.next();
  if (kind !== 'name')
    return kind === 'comment' || kind === 'number' || kind === 'string' ? kind : null;
  const isCall = FUNCTIONS.has(stream.current()) && stream.match(/^\s*\(/, false);
  return isCall ? 'builtin' : tagOfName(stream.current());
}

export const scriptLanguage = StreamLanguage.define({
  token,
  languageData: { commentTokens: { line: '//' } },
});

const NAMES: readonly Completion[] = [
  ...[...FUNCTIONS.values()].map(({ name, parameters, help }) => ({
    label: name,
    detail: `(${parameters})`,
    info: help.replace(/[†`]/g, ''),
  })),
  ...[...KEYWORDS].map(([label, info]) => ({ label, info })),
  ...[...CONSTANTS].map(([label, { help }]) => ({ label, info: help })),
  ...Object.keys(RESULTS).map((label) => ({ label, info: 'H2 is Gain · Num / Den.' })),
];
const BUILT_IN = new Set(NAMES.map(({ label }) => label));

const WORDS: readonly Completion[] = [
  ...new Set([
    ...WINDOWED_RESPONSES,
    ...KAISER_RESPONSES,
    ...WINDOW_WORDS,
    ...FIT_KINDS,
    ...PRINT_MODES,
  ]),
].map((label) => ({ label }));

/** Inside quotes it offers the words that functions accept, and elsewhere it offers names. */
export function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
  const word = context.matchBefore(/\w*/);
  if (!word || before.includes('//') || /^\d/.test(word.text)) return null;
  const isInString = before.split(/["“”]/).length % 2 === 0;
  if (isInString) return { from: word.from, options: WORDS, validFor: /^\w*$/ };
  if (word.text === '' && !explicit) return null;

  const assigned = state.doc.toString().match(/\b[A-Za-z_]\w*(?=[ \t]*=)/g) ?? [];
  const variables = [...new Set(assigned)].filter((name) => !BUILT_IN.has(name));
  const options = [...variables.map((label) => ({ label, boost: 1 })), ...NAMES];
  return { from: word.from, options, validFor: /^\w+$/ };
}
