/**
 * Focuses a list, and gives the keys that choose the option with this value, or else this text: F4
 * opens the list, the arrow keys move through it and Enter confirms. Typing the first letters would
 * not do, because the packaged Chromium matches them only in the same case. A headless Firefox opens
 * no list, so there each option on the way is chosen in turn.
 *
 * It uses nothing outside itself, so that Puppeteer can run it in a page.
 */
export function focusAndListKeys(select: HTMLSelectElement, valueOrText: string): string[] {
  const options = [...select.options];
  const wanted =
    options.find(({ value }) => value === valueOrText) ??
    options.find(({ text }) => text === valueOrText);
  if (!wanted) throw new Error(`"${valueOrText}" is not in ${options.map(({ text }) => text)}.`);
  select.focus();
  if (!select.matches(':focus')) throw new Error(`The list with "${valueOrText}" takes no focus.`);
  const steps = wanted.index - select.selectedIndex;
  const arrows = Array(Math.abs(steps)).fill(steps > 0 ? 'ArrowDown' : 'ArrowUp');
  return steps === 0 ? [] : ['F4', ...arrows, 'Enter'];
}
