import type { SampleWarning } from './sample-types.js';

const MAX_WARNINGS_OF_A_KIND = 100;
const MAX_QUOTED_CHARACTERS = 40;

export function quote(text: string): string {
  const cut = text.length > MAX_QUOTED_CHARACTERS;
  return `"${text.slice(0, MAX_QUOTED_CHARACTERS)}${cut ? '…' : ''}"`;
}

/** Collects warnings. Each kind has its own limit, so that many of one kind cannot hide another. */
export class WarningList {
  private readonly listed: SampleWarning[] = [];
  private readonly kinds = new Map<string, { count: number; firstUnlisted: number }>();

  /** @param kind A plural noun for the message that gives the total, such as "bad cells". */
  add(line: number, message: string, kind = 'remarks'): void {
    const tally = this.kinds.get(kind) ?? { count: 0, firstUnlisted: 0 };
    this.kinds.set(kind, tally);
    if (++tally.count > MAX_WARNINGS_OF_A_KIND) tally.firstUnlisted ||= line;
    else this.listed.push({ line, message: `Line ${line}: ${message}` });
  }

  toArray(): SampleWarning[] {
    const totals = [...this.kinds]
      .filter(([, { count }]) => count > MAX_WARNINGS_OF_A_KIND)
      .map(([kind, { count, firstUnlisted }]) => ({
        line: firstUnlisted,
        message: `There are ${count} ${kind} in all; from line ${firstUnlisted} on they are not listed.`,
      }));
    return [...this.listed.toSorted((left, right) => left.line - right.line), ...totals];
  }
}
