import type { DesignError } from '../../../engine/entries/design.js';

export const EDITOR_LABEL = 'Script';
export const PLACEHOLDER = 'Set Num, Den and Gain, or start from an example.';

export interface EditorListener {
  type(text: string): void;
  finishTyping(): void;
  run(): void;
}

export interface Editor {
  readonly dom: HTMLElement | undefined;
  /**
   * Removes the editor's listeners from the page until the next `show`. The text and its history
   * stay.
   */
  release?(): void;
  /** Shows a text that may have come from elsewhere, and marks the fault in it. */
  show(text: string, fault: DesignError | undefined, isReadonly: boolean): void;
}

/** For when CodeMirror cannot be loaded. */
export function createPlainEditor(listener: EditorListener): Editor {
  const dom = Object.assign(document.createElement('textarea'), {
    ariaLabel: EDITOR_LABEL,
    placeholder: PLACEHOLDER,
    spellcheck: false,
    oninput: () => listener.type(dom.value),
    onblur: () => listener.finishTyping(),
  });
  return {
    dom,
    show: (text, fault, isReadonly) => {
      dom.readOnly = isReadonly;
      if (dom.value !== text) dom.value = text;
      dom.ariaInvalid = String(Boolean(fault));
    },
  };
}
