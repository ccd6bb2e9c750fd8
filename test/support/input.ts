/**
 * Real input for browser tests: the browser itself produces these events, so hit testing, focus,
 * pointer capture and default actions are the ones a user gets. Each helper resolves one frame
 * after the input. The server half is in scripts/test-runner.
 */
import { executeServerCommand } from '@web/test-runner-commands';
import { focusAndListKeys } from './select-keys.js';

/** Viewport coordinates in CSS pixels, as in `clientX` and `clientY`. */
export type Point = { x: number; y: number };
/** An element stands for its centre, and is scrolled into view if that is off screen. */
export type Target = Point | Element;
export type Modifier = 'Alt' | 'Control' | 'Meta' | 'Shift';
export type Button = 'left' | 'middle' | 'right';
export type TestFile = { name: string; content: string | Uint8Array };

type MouseOptions = { button?: Button; modifiers?: Modifier[] };

const DRAG_STEPS = 5;

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

let runningTest: { skip(): never };

beforeEach(function () {
  runningTest = this.currentTest;
});

/** A test that needs input which this browser cannot be made to produce is reported as skipped. */
async function send<Result>(command: string, payload: object = {}) {
  const result = await executeServerCommand<Result, object>(`input:${command}`, payload);
  if (result === 'unsupported') runningTest.skip();
  await nextFrame();
  return result;
}

/** The point at the given fractions of an element's width and height. */
export function pointIn(element: Element, across = 0.5, down = 0.5): Point {
  const box = element.getBoundingClientRect();
  return { x: box.left + box.width * across, y: box.top + box.height * down };
}

export function pointOf(target: Target): Point {
  if (!(target instanceof Element)) return { x: target.x, y: target.y };
  if (target.getClientRects().length === 0) throw new Error(`<${target.localName}> is not shown.`);
  const { x, y } = pointIn(target);
  if (x < 0 || y < 0 || x >= innerWidth || y >= innerHeight) {
    target.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  }
  return pointIn(target);
}

export function offset(target: Target, right: number, down: number): Point {
  const { x, y } = pointOf(target);
  return { x: x + right, y: y + down };
}

// Mouse

export const moveMouse = (to: Target, { steps = 1 } = {}) =>
  send('move', { to: pointOf(to), steps });

export async function mouseDown(at?: Target, button: Button = 'left') {
  if (at) await moveMouse(at);
  await send('down', { button });
}

export const mouseUp = (button: Button = 'left') => send('up', { button });

export const click = (at: Target, options: MouseOptions & { count?: number } = {}) =>
  send('click', { at: pointOf(at), ...options });

export const doubleClick = (at: Target) => click(at, { count: 2 });

export const rightClick = (at: Target) => click(at, { button: 'right' });

export const drag = (from: Target, to: Target, options: MouseOptions & { steps?: number } = {}) =>
  send('drag', { from: pointOf(from), to: pointOf(to), steps: DRAG_STEPS, ...options });

export const wheel = (
  at: Target,
  options: { deltaX?: number; deltaY?: number; modifiers?: Modifier[] },
) => send('wheel', { at: pointOf(at), ...options });

// Touch

const finger = (from: Target, to: Target = from) => ({ from: pointOf(from), to: pointOf(to) });

export const tap = (at: Target, { holdMs = 0 } = {}) =>
  send('touch', { fingers: [finger(at)], steps: 0, holdMs });

export const touchDrag = (from: Target, to: Target, { steps = DRAG_STEPS } = {}) =>
  send('touch', { fingers: [finger(from, to)], steps });

/** Two fingers, side by side about `centre`, whose distance goes from `fromPx` to `toPx`. */
export function pinch(centre: Target, fromPx: number, toPx: number, { steps = DRAG_STEPS } = {}) {
  const fingers = [-0.5, 0.5].map((side) =>
    finger(offset(centre, side * fromPx, 0), offset(centre, side * toPx, 0)),
  );
  return send('touch', { fingers, steps });
}

// Keyboard

/** Presses a key or a chord: `Enter`, `ArrowUp`, `Shift+Tab`, `Control+z`, `+`. */
export function press(chord: string) {
  const keys = chord.split(/\+(?=.)/);
  return send('press', { key: keys.pop(), modifiers: keys });
}

export const keyDown = (key: string) => send('keyDown', { key });

export const keyUp = (key: string) => send('keyUp', { key });

export const typeText = (text: string) => send('type', { text });

/** Clicks a text field and types over its content. Commit with `press('Enter')` or `Tab`. */
export async function fill(field: HTMLInputElement | HTMLTextAreaElement, text: string) {
  await click(field);
  field.select();
  await (text ? typeText(text) : press('Backspace'));
}

/** Chooses the option that has this value, or else this text, with the keyboard. */
export async function selectOption(select: HTMLSelectElement, valueOrText: string) {
  for (const key of focusAndListKeys(select, valueOrText)) await press(key);
}

// Files

function encode(files: TestFile | TestFile[]) {
  return [files].flat().map(({ name, content }) => {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    return { name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
  });
}

/** What starts a picker or a download: something to click, or any other action. */
type Trigger = Target | (() => unknown);

const pull = (trigger: Trigger) => (typeof trigger === 'function' ? trigger() : click(trigger));

/** Answers the file picker that `trigger` opens; fails if it opens none. */
export async function chooseFile(trigger: Trigger, files: TestFile | TestFile[]) {
  await send('expectPicker');
  await pull(trigger);
  await send('answerPicker', { files: encode(files) });
}

const dragFiles = (at: Target, files: TestFile | TestFile[], types: string[]) =>
  send('dragFiles', { at: pointOf(at), files: encode(files), types });

/** Holds files from the desktop over a target without letting go. */
export const hoverFile = (at: Target, files: TestFile | TestFile[]) =>
  dragFiles(at, files, ['dragEnter', 'dragOver']);

export const dropFile = (at: Target, files: TestFile | TestFile[]) =>
  dragFiles(at, files, ['dragEnter', 'dragOver', 'drop']);

/** The file that the browser saves after `trigger`; fails if it saves none. */
export async function captureDownload(trigger: Trigger) {
  await send('expectDownload');
  await pull(trigger);
  const { name, base64 } = await send<{ name: string; base64: string }>('takeDownload');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return { name, bytes, text: new TextDecoder().decode(bytes) };
}

// The page

/** Lets the page, and so the test, read and write `navigator.clipboard`. */
export const allowClipboard = () => send('clipboard');

/** Replaces the emulated media features; with no argument, turns emulation off. */
export function emulateMedia({ dark = false, forcedColors = false, reducedMotion = false } = {}) {
  const features = [
    { name: 'prefers-color-scheme', value: dark ? 'dark' : '' },
    { name: 'forced-colors', value: forcedColors ? 'active' : '' },
    { name: 'prefers-reduced-motion', value: reducedMotion ? 'reduce' : '' },
  ];
  return send('media', { features });
}

export const setViewport = (size: { width?: number; height?: number }) => send('viewport', size);

/** Releases buttons and modifiers, and restores the 1280 x 900 viewport and the default media. */
export const resetInput = () => send('reset');
