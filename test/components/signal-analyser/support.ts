import '../../../components/design-context/define.js';
import '../../../components/signal-analyser/define.js';
import { click, fill, press, selectOption } from '../../support/input.js';
import { control, find, findAll, mount, settle } from '../../support/page.js';

/** y[n] = (x[n] + x[n−1]) / 2 at 1 kHz, so that outputs can be worked out by hand. */
export const MEAN_OF_TWO = {
  fs: 1000,
  h1: { method: 'coefficients', sections: [{ b: [0.5, 0.5], a: [1] }] },
};

export async function mountAnalyser(attributes = '', design = MEAN_OF_TWO, options = {}) {
  const root = await mount(
    `<design-context><script type="application/json">${JSON.stringify(design)}</script>
      <signal-analyser ${attributes}></signal-analyser></design-context>`,
    options,
  );
  const [context, analyser] = [find(root, 'design-context'), find(root, 'signal-analyser')];
  const done = async () => {
    await analyser.settled;
    await settle(root);
  };
  await done();
  return {
    root,
    context,
    analyser,
    done,
    messages: () => findAll(analyser, '.notices .message').map(folded).join(' | '),
    traces: (part) =>
      findAll(find(analyser, `[part=${part}]`), '[part=trace]').map((path) => path.dataset.name),
    async push(name) {
      await click(control(analyser, name));
      await done();
    },
    async enter(name, text, within = analyser) {
      await fill(control(within, name), text);
      await press('Enter');
      await done();
    },
    async choose(name, option) {
      await selectOption(control(analyser, name), option);
      await done();
    },
  };
}

export const folded = (element) => element.textContent.replace(/\s+/g, ' ').trim();

export const nextEvent = (target, type) =>
  new Promise((resolve) =>
    target.addEventListener(type, ({ detail }) => resolve(detail), { once: true }),
  );
