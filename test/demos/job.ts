import { settleElements } from '../support/settle-elements.js';
import { click, drag, named } from './visit.js';

/** Opens a fresh designer on a laptop's screen, and gives a user's actions, which count their steps. */
export async function startJob(visit, options = {}) {
  const page = await visit('designer.html', options);
  await page.setViewport({ width: 1440, height: 900 });
  let steps = 0;
  const step = async (action, count = 1) => {
    await action();
    await settleElements(page);
    steps += count;
  };
  return {
    page,
    steps: () => steps,
    pane: (tag) => page.waitForSelector(`filter-designer >>> ${tag}`),
    click: (name, role = 'button', scope = page) => step(() => click(scope, name, role)),
    drag: (name, dx, dy) => step(() => drag(page, `::-p-aria([name="${name}"])`, dx, dy)),
    /** The click on Open and the choice of the file are a step each. */
    open: (scope, path) =>
      step(async () => {
        const button = await named(scope, 'Open', 'button');
        const [chooser] = await Promise.all([page.waitForFileChooser(), button.click()]);
        await chooser.accept([path]);
      }, 2),
  };
}
