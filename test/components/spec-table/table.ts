// Mounts a table beside a chart, and works its controls as a user does.
import '../../../components/design-context/define.js';
import '../../../components/freq-response/define.js';
import '../../../components/spec-table/define.js';
import { click, fill, press, selectOption } from '../../support/input.js';
import { control, find, findAll, mount, settle, textOf } from '../../support/page.js';

export const LOWPASS =
  'fs="360" method="elliptic" pass="40" stop="55" ripple="0.5" attenuation="60"';

export async function mountTable(attributes = LOWPASS, { own = '', width = 900 } = {}) {
  const root = await mount(
    `<design-context ${attributes}>
      <freq-response></freq-response><spec-table ${own}></spec-table>
    </design-context>`,
    { width },
  );
  const [context, table] = ['design-context', 'spec-table'].map((tag) => find(root, tag));
  const field = (name) => control(table, name);
  return {
    root,
    context,
    table,
    field,
    edges: () => context.design.h1.bands.flatMap(({ from, to }) => [from, to]),
    results: () => findAll(table, '[part=result]').map(textOf),
    facts: () => findAll(table, '.facts div').map(textOf),
    marker: (handle) => find(root, `[data-handle=${handle}]`),
    /** The message that is tied to a field. */
    errorAt(name) {
      const id = field(name).getAttribute('aria-describedby');
      return id ? textOf(find(table, `#${id}`)) : '';
    },
    async enter(name, text, { wait = true } = {}) {
      await fill(field(name), text);
      await press('Enter');
      if (wait) await settle();
    },
    async push(name) {
      await click(field(name));
      await settle();
    },
    async choose(name, value) {
      await selectOption(field(name), value);
      await settle();
    },
  };
}
