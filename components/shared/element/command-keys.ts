export type Command = 'undo' | 'redo' | 'save' | 'save-as' | 'open';

const PLAIN: Readonly<Record<string, Command | undefined>> = {
  z: 'undo',
  y: 'redo',
  s: 'save',
  o: 'open',
};
const SHIFTED: typeof PLAIN = { z: 'redo', s: 'save-as' };

const UNTYPED_INPUTS = ['checkbox', 'radio', 'range', 'button', 'submit', 'file', 'color'];

export function isTextField(target: unknown): target is HTMLElement {
  if (target instanceof HTMLInputElement) return !UNTYPED_INPUTS.includes(target.type);
  return (
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLElement && target.isContentEditable)
  );
}

/**
 * On a keyboard without Latin letters, this gives the letter that a US keyboard has in that place.
 */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[^ -~]$/.test(key) ? code.replace('Key', '') : key).toLowerCase();
}

/**
 * The command of a key that is pressed with Ctrl or ⌘. A text field keeps its own undo and redo.
 */
export function commandOf(event: KeyboardEvent): Command | undefined {
  if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return undefined;
  const command = (event.shiftKey ? SHIFTED : PLAIN)[letterOf(event)];
  const isTyping = isTextField(event.composedPath()[0]);
  return isTyping && (command === 'undo' || command === 'redo') ? undefined : command;
}
