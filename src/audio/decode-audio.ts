import { checkFileSize, checkValueCount, SampleFileError } from '../../engine/entries/files.js';
import type { EncodedAudio, Steps, WavAudio } from '../../engine/entries/files.js';
import { formatHz } from '../../engine/entries/numbers.js';

const FALLBACK_RATE_HZ = 48_000;
/** The limit for a file that does not state its length, since it is decoded all at once. */
const MAX_UNCOUNTED_BYTES = 40e6;
const STEP_LENGTH = 1 << 19;

/** A context resamples what it decodes to its own rate, so it is given the file's. */
function contextAt(sampleRate = FALLBACK_RATE_HZ): OfflineAudioContext {
  try {
    return new OfflineAudioContext(1, 1, sampleRate);
  } catch {
    return new OfflineAudioContext(1, 1, FALLBACK_RATE_HZ);
  }
}

export async function decodeAudio(bytes: Uint8Array, header: EncodedAudio): Promise<AudioBuffer> {
  const { format, length, channelCount = 1, sampleRate } = header;
  if (length) checkValueCount(length * channelCount);
  else checkFileSize(bytes.length, MAX_UNCOUNTED_BYTES);
  const decoded = await contextAt(sampleRate)
    .decodeAudioData(bytes.slice().buffer)
    .catch(() => {
      const rate = sampleRate ? ` at ${formatHz(sampleRate)}` : '';
      throw new SampleFileError(
        `This browser cannot decode the ${format} file${rate}, or it is damaged. Save it as WAV.`,
      );
    });
  checkValueCount(decoded.length * decoded.numberOfChannels);
  return decoded;
}

function warningsOf(
  { sampleRate, length }: AudioBuffer,
  header: EncodedAudio,
): WavAudio['warnings'] {
  if (sampleRate !== header.sampleRate) {
    const cause = header.sampleRate
      ? `This browser cannot decode at the file's ${formatHz(header.sampleRate)}, so it was`
      : "The file's own sample rate is not known, so it may have been";
    const message = `${cause} resampled to ${formatHz(sampleRate)}. Save it as WAV to keep its samples.`;
    return [{ code: 'resampled', message }];
  }
  if (length >= (header.length ?? 0)) return [];
  const message = `The file is cut short or damaged: ${length} of its ${header.length} samples were read.`;
  return [{ code: 'truncated', message }];
}

/** The decoded sound in the form that `parseWav` gives. */
export function* audioSteps(decoded: AudioBuffer, header: EncodedAudio): Steps<WavAudio> {
  const { sampleRate, length, numberOfChannels } = decoded;
  const channels = Array.from({ length: numberOfChannels }, () => new Float64Array(length));
  for (let start = 0; start < length; start += STEP_LENGTH) {
    channels.forEach((samples, channel) => {
      samples.set(decoded.getChannelData(channel).subarray(start, start + STEP_LENGTH), start);
    });
    yield start / length;
  }
  return { sampleRate, channels, warnings: warningsOf(decoded, header) };
}
