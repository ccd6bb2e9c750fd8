import { tagAt } from '../bytes.js';
import { SampleFileError } from '../sample-file-error.js';

// Browsers, workers and Node have these, but the engine is compiled without their type libraries.
interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
declare const TextDecoder: new (label: string) => Decoder;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const PROBE_BYTES = 1 << 16;
const MAX_CONTROL_SHARE = 0.02;

export function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function createDecoder(encoding: string): Decoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new SampleFileError(
      `The encoding "${encoding}" is unknown. Use a name such as utf-8, utf-16le or windows-1252.`,
    );
  }
}

/** Recognises UTF-16 without a byte-order mark: its digits have a zero in every other byte. */
function unmarkedUtf16(probe: Uint8Array): string | undefined {
  const zeros = [0, 0];
  probe.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (odd > probe.length / 4 && even < odd / 4) return 'utf-16le';
  if (even > probe.length / 4 && odd < even / 4) return 'utf-16be';
  return undefined;
}

/** Text that is not Unicode is read as Windows-1252. If that is wrong, only names are garbled. */
export function detectEncoding(bytes: Uint8Array): string {
  const start = tagAt(bytes, 0, 4);
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') {
    throw new SampleFileError('The file is in UTF-32. Save it as UTF-8.');
  }
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const probe = bytes.subarray(0, PROBE_BYTES);
  const utf16 = unmarkedUtf16(probe);
  if (utf16) return utf16;
  const text = createDecoder('utf-8').decode(probe, { stream: true });
  return text.includes('\ufffd') ? 'windows-1252' : 'utf-8';
}

/** Removes the zeros with which loggers pad a file, and the Ctrl-Z with which DOS ends one. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

export function refuseBinary(bytes: Uint8Array, encoding: string): void {
  const probe = createDecoder(encoding).decode(bytes.subarray(0, PROBE_BYTES));
  const text = withoutPadding(probe);
  // A control character before `[` starts a terminal's colour code, and so does not count.
  const controls = text.match(/[^\s -\uffff](?!\[)/g)?.length ?? 0;
  if (text === '' ? probe !== '' : controls > text.length * MAX_CONTROL_SHARE) {
    throw new SampleFileError(
      `The file holds binary data, not ${encoding} text. Save the data as CSV or WAV.`,
    );
  }
}
