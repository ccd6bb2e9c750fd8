import { copyOf } from '../../engine/entries/numbers.js';
import type { Recordings } from '../../engine/entries/signals.js';
import { PROCESSOR_NAME } from './protocol.js';
import type { Command, Report, Status } from './protocol.js';

export interface PlayerNode {
  readonly node: AudioWorkletNode;
  /** Resolves once the worklet has the command. */
  send(command: Command): Promise<void>;
}

function copyRecordings(recordings: Recordings): Recordings {
  const slots = Object.entries(recordings);
  return Object.fromEntries(slots.map(([slot, samples]) => [slot, samples && copyOf(samples)]));
}

/** Loads the worklet into a context, and makes its stereo node. */
export async function createPlayerNode(
  context: BaseAudioContext,
  onStatus: (status: Status) => void,
): Promise<PlayerNode> {
  // Bundlers recognise this exact form, and copy the file.
  await context.audioWorklet.addModule(new URL('./player-worklet.js', import.meta.url));
  const node = new AudioWorkletNode(context, PROCESSOR_NAME, {
    numberOfInputs: 0,
    outputChannelCount: [2],
  });
  const waiting: (() => void)[] = [];
  node.port.onmessage = ({ data }: MessageEvent<Report>): void => {
    if (data === 'taken') waiting.shift()?.();
    else onStatus(data);
  };
  const send = (command: Command): Promise<void> => {
    // The samples are copied here and transferred, since cloning them would stall the audio thread.
    const channels = command.channels?.map(copyRecordings);
    const samples = (channels ?? []).flatMap((recordings) => Object.values(recordings));
    const buffers = samples.flatMap((one) => [one?.re.buffer ?? [], one?.im?.buffer ?? []].flat());
    node.port.postMessage({ ...command, channels }, buffers);
    return new Promise((resolve) => waiting.push(resolve));
  };
  return { node, send };
}
