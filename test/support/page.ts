// Builds a page for a browser test, and looks into it.
import { nextFrame, resetInput } from './input.js';

const LONGEST_WAIT_MS = 25_000;

const mounted = [];

/** Every element under `root` that matches, through shadow roots. */
export function findAll(root, selector) {
  const inside = [...(root.shadowRoot?.children ?? []), ...root.children];
  return inside.flatMap((child) => [
    ...(child.matches(selector) ? [child] : []),
    ...findAll(child, selector),
  ]);
}

export function find(root, selector) {
  const [found] = findAll(root, selector);
  if (!found) throw new Error(`Nothing matches ${selector}.`);
  return found;
}

/** The control with this accessible label, or the button with this text. */
export function control(root, name) {
  const found = findAll(root, 'button, input, select, textarea, [role]').find((element) =>
    [element.ariaLabel, (element.labels?.[0] ?? element).textContent.trim()].includes(name),
  );
  if (!found) throw new Error(`No control is named "${name}".`);
  return found;
}

/** What an element's shadow root says, with white space folded. */
export const textOf = (element) =>
  (element.shadowRoot ?? element).textContent.replace(/\s+/g, ' ').trim();

/** Waits until the designs under `root` are built, and the elements are measured and drawn. */
export async function settle(root = document.body) {
  await Promise.all(findAll(root, 'design-context').map((context) => context.settled));
  await Promise.all(findAll(root, ':defined').map((element) => element.updateComplete));
  await nextFrame();
  await nextFrame();
}

/** Polls each frame. It gives up before the test's timeout would, to say what it waited for. */
export async function until(condition) {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Waited in vain for ${condition}`);
    await nextFrame();
  }
}

/** Adds markup to the page inside a div, which is returned and is removed after the test. */
export async function mount(markup, { width = 900 } = {}) {
  const root = document.createElement('div');
  root.style.width = `${width}px`;
  root.innerHTML = markup;
  document.body.append(root);
  mounted.push(root);
  await settle();
  return root;
}

afterEach(async () => {
  for (const root of mounted.splice(0)) root.remove();
  await resetInput();
  scrollTo(0, 0);
});
