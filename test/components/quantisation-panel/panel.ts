// Mounts a panel, and reads and works it as a user does.
import '../../../components/design-context/define.js';
import '../../../components/quantisation-panel/define.js';
import { click, fill, press, selectOption } from '../../support/input.js';
import { control, find, findAll, mount, settle, textOf, until } from '../../support/page.js';

export const fixed = (implementation = {}, rest = {}) => ({
  implementation: { arithmetic: 'fixed', ...implementation },
  ...rest,
});

export const given = (...sections) => ({ h1: { method: 'coefficients', sections } });

export async function mountPanel(design = {}, { width = 1200, beside = '' } = {}) {
  const root = await mount(
    `<design-context><quantisation-panel></quantisation-panel>${beside}</design-context>`,
    { width },
  );
  const [context, panel] = ['design-context', 'quantisation-panel'].map((tag) => find(root, tag));
  context.store.load(design);
  await settle();
  const field = (name) => control(panel, name);
  const fact = (name) => {
    const term = findAll(panel, 'dt').find((one) => textOf(one) === name);
    return term && textOf(term.nextElementSibling);
  };
  return {
    root,
    context,
    panel,
    field,
    fact,
    implementation: () => context.design.implementation,
    codes: () => context.filter.warnings.map(({ code }) => code),
    options: (name) => [...field(name).options].map(textOf),
    async measured(name) {
      await until(() => fact(name) && fact(name) !== '…');
      return fact(name);
    },
    async type(name, text) {
      await fill(field(name), text);
      await press('Enter');
    },
    /** Waits for the rows above to stop growing, since a click is aimed at a place. */
    async push(name) {
      await until(() => !textOf(panel).includes('…'));
      await click(field(name));
      await settle();
    },
    async choose(name, value) {
      await selectOption(field(name), value);
      await settle();
    },
  };
}
