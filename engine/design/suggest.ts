const LONGEST_COMPARED = 40;

/**
 * The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the
 * other (Damerau, "A technique for computer detection and correction of spelling errors", 1964).
 */
function editDistance(x: string, y: string): number {
  const rows = [Array.from({ length: y.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= x.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= y.length; j++) {
      const isSwap = i > 1 && j > 1 && x[i - 1] === y[j - 2] && x[i - 2] === y[j - 1];
      row[j] = Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + Number(x[i - 1] !== y[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[x.length][y.length];
}

/** The known word of which `word` is most likely a misspelling, if any is close. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let least = word.length < 3 ? 1 : word.length < 6 ? 2 : 3;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const [typed, other] = [word.toLowerCase(), candidate.toLowerCase()];
    // Of two that are equally close, one that starts the same way is the likelier.
    const apart =
      editDistance(typed, other) + (typed.startsWith(other) || other.startsWith(typed) ? 0 : 0.5);
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}
