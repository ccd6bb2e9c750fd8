import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import type { Diagnostic } from '@codemirror/lint';
import { Compartment, EditorState } from '@codemirror/state';
import type { Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import type { DesignError } from '../../../engine/entries/design.js';
import { editorTheme } from './editor-theme.js';
import { EDITOR_LABEL, PLACEHOLDER } from './editor.js';
import type { Editor, EditorListener } from './editor.js';
import { complete, scriptLanguage } from './language.js';

function diagnosticsOf(fault: DesignError | undefined, doc: Text): Diagnostic[] {
  const { line, column = 1, length = 0, message = '' } = fault ?? {};
  if (line === undefined || line > doc.lines) return [];
  const { from: start, to: end } = doc.line(line);
  const from = Math.min(start + column - 1, end);
  const to = Math.min(from + length, end);
  // An error about something missing has no length, so the character before it is marked.
  return [{ from: from === to ? Math.max(from - 1, start) : from, to, severity: 'error', message }];
}

/**
 * CodeMirror measures all text with one shared Range. That Range keeps the last measured editor in
 * memory, and with it the whole designer. Measuring a throwaway editor releases the real one.
 */
function moveMeasuringRange(): void {
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  const spare = new EditorView({ root, doc: 'x' });
  spare.coordsForChar(0);
  spare.destroy();
}

/**
 * In a shadow root CodeMirror adopts its style sheet, which a strict CSP allows. Tab is not bound.
 */
export function createCodeEditor(root: ShadowRoot, listener: EditorListener): Editor {
  let shownText = '';
  let shownFault: DesignError | undefined;
  let isShowing = false;
  const run = (view: EditorView): boolean => {
    if (!view.state.readOnly) listener.run();
    return true;
  };
  const lock = new Compartment();
  let view: EditorView | undefined;
  let kept = EditorState.create({
    extensions: [
      lock.of([]),
      lineNumbers(),
      history(),
      bracketMatching(),
      scriptLanguage,
      autocompletion({ override: [complete], icons: false }),
      placeholder(PLACEHOLDER),
      editorTheme,
      keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': EDITOR_LABEL, tabindex: '0' }),
      EditorView.domEventHandlers({ blur: () => listener.finishTyping() }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !isShowing) listener.type((shownText = state.doc.toString()));
      }),
    ],
  });
  return {
    get dom(): HTMLElement | undefined {
      return view?.dom;
    },
    release: () => {
      if (!view) return;
      kept = view.state;
      view.destroy();
      view = undefined;
      moveMeasuringRange();
    },
    show: (text, fault, isReadonly) => {
      view ??= new EditorView({ root, state: kept });
      if (isReadonly !== view.state.readOnly) {
        view.dispatch({ effects: lock.reconfigure(EditorState.readOnly.of(isReadonly)) });
      }
      const isNewText = text !== shownText;
      if (isNewText) {
        [shownText, isShowing] = [text, true];
        const changes = { from: 0, to: view.state.doc.length, insert: text };
        view.dispatch({ changes, annotations: isolateHistory.of('full') });
        isShowing = false;
      }
      if (fault === shownFault && !isNewText) return;
      shownFault = fault;
      view.dispatch(setDiagnostics(view.state, diagnosticsOf(fault, view.state.doc)));
    },
  };
}
