/** Every browser plays these rates, and some play more. */
const LOWEST_RATE_HZ = 8000;
const HIGHEST_RATE_HZ = 96_000;
const HIGHEST_REAL_TIME_HZ = 384_000;

export interface Playback {
  readonly context: AudioContext;
  readonly fs: number;
  /** 1 is real time. The samples are the same at any speed. */
  readonly speed: number;
}

/** The powers of two that bring `fs` to a rate that can be played, nearest to real time first. */
export function playableSpeeds(fs: number): number[] {
  const least = Math.ceil(Math.log2(LOWEST_RATE_HZ / fs));
  const most = Math.floor(Math.log2(HIGHEST_RATE_HZ / fs));
  const speeds = Array.from({ length: most - least + 1 }, (_, step) => 2 ** (least + step));
  return most < 0 ? speeds.reverse() : speeds;
}

/** Opens a context that plays the samples without resampling, in real time if the browser can. */
export function openContext(fs: number, speed?: number): Playback {
  const open = (speed: number): Playback => {
    const context = new AudioContext({ sampleRate: Math.round(fs * speed) });
    return { context, fs, speed };
  };
  try {
    if (speed ?? fs <= HIGHEST_REAL_TIME_HZ) return open(speed ?? 1);
  } catch {
    // Trying is the only way to learn a browser's range.
  }
  return open(playableSpeeds(fs)[0]);
}
