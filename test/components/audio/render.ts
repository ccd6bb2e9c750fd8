import { createAnalyserSetup } from '../../../engine/validation/analyser-schema.js';
import { createDesign, realize } from '../../../engine/index.js';
import { planSignal } from '../../../engine/signals/plan-signal.js';
import { probeFilter } from '../../../engine/signals/probe-filter.js';
import { createPlayerNode } from '../../../src/audio/player-node.js';

export const FS = 48_000;
export const BLOCK = 128;

export function programOf(design, files = {}) {
  const filter = realize(createDesign({ fs: FS, ...design }));
  const setup = createAnalyserSetup(filter.design.analyser);
  const { generator } = planSignal(setup, { fs: FS, probe: probeFilter(filter), files });
  return { filter, fs: FS, generator, chain: setup.chain };
}

/** What the worklet plays. `commands` are [block, command] pairs, the first at block 0. */
export async function renderOffline(commands, blocks) {
  const context = new OfflineAudioContext(2, blocks * BLOCK, FS);
  const statuses = [];
  const { node, send } = await createPlayerNode(context, (status) => statuses.push(status));
  node.connect(context.destination);
  await send(commands[0][1]);
  for (const [block, command] of commands.slice(1)) {
    context.suspend(((block - 0.25) * BLOCK) / FS).then(async () => {
      await send(command);
      await context.resume();
    });
  }
  const sound = await context.startRendering();
  await send({});
  return { left: sound.getChannelData(0), right: sound.getChannelData(1), statuses };
}

export const peakOf = (samples) => samples.reduce((peak, x) => Math.max(peak, Math.abs(x)), 0);

/** The largest second difference. A sine's is A·(2 sin(ω/2))², and a step of h adds h. */
export const sharpestBend = (samples) =>
  peakOf(samples.subarray(2).map((x, n) => x - 2 * samples[n + 1] + samples[n]));
