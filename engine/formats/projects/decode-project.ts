import { DesignError } from '../../design/design-error.js';
import type { Design } from '../../design/types.js';
import { parseProject } from './project.js';
import { createDecoder, detectEncoding, withoutPadding } from '../text/text-encoding.js';

function textOf(bytes: Uint8Array): string {
  try {
    return withoutPadding(createDecoder(detectEncoding(bytes)).decode(bytes));
  } catch (error) {
    throw new DesignError('', (error as Error).message);
  }
}

/**
 * Reads a project file, or an exported file, in whatever encoding an editor saved it.
 * @throws DesignError
 */
export function decodeProject(bytes: Uint8Array): Design {
  const text = textOf(bytes);
  if (text.includes('\0')) throw new DesignError('', 'It is not text, so it cannot be a project.');
  return parseProject(text);
}
