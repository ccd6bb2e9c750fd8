import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/**
 * Trace colours are made for lines; mixed with the text's colour they have the contrast for words.
 */
const ink = (token: string): string => `color-mix(in srgb, var(${token}) 78%, currentColor)`;

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--_muted)', fontStyle: 'italic' },
  { tag: tags.keyword, color: ink('--_trace-4'), fontWeight: '600' },
  { tag: [tags.number, tags.atom], color: ink('--_trace-2') },
  { tag: tags.string, color: 'var(--_good)' },
  { tag: tags.standard(tags.variableName), color: 'var(--_accent)' },
]);

const look = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--_mono)', fontSize: '0.93em', lineHeight: '1.5' },
  '.cm-content': { caretColor: 'currentColor', outline: 'none' },
  '.cm-placeholder': { color: 'var(--_muted)' },
  '.cm-gutters': { border: 'none', background: 'var(--_tint)', color: 'var(--_muted)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--_border)' },
  '.cm-lintRange-error': {
    background: 'color-mix(in srgb, var(--_danger) 14%, transparent)',
    textDecoration: 'underline wavy var(--_danger)',
    textDecorationSkipInk: 'none',
  },
  '.cm-lintPoint-error:after': { borderBottomColor: 'var(--_danger)' },
  '.cm-diagnostic-error': { borderLeftColor: 'var(--_danger)' },
  '.cm-tooltip': {
    maxWidth: 'min(32em, 90vw)',
    border: '1px solid var(--_border)',
    borderRadius: 'var(--_radius)',
    background: 'var(--_surface)',
    color: 'var(--passband-on-surface, CanvasText)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '100%',
    fontFamily: 'var(--_mono)',
    fontSize: '0.93em',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--_accent)',
    color: 'var(--_on-accent)',
    forcedColorAdjust: 'none',
  },
  '.cm-completionDetail': { marginLeft: '0', fontStyle: 'normal' },
});

export const editorTheme = [look, syntaxHighlighting(colours)];
