// Finds the name that a misspelt one was meant to be.

/** The number of insertions, deletions, replacements and swaps that turn `from` into `to`. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = row > 1 && from[row - 1] === to[column - 2] &&
        from[row - 2] === to[column - 1];
      current[column] = Math.min(
        last[column]! + 1,
        current[column - 1]! + 1,
        last[column - 1]! + Number(from[row - 1] !== to[column - 1]),
        swapped ? beforeLast[column - 2]! + 1 : Infinity,
      );
    }
    [beforeLast, last] = [last, current];
  }
  return last[to.length]!;
}

function sortedWords(name: string): string {
  return name.split("_").sort().join("_");
}

/** How far a name is from another. Letter case is free, and words in another order cost little. */
function distance(name: string, other: string): number {
  const [from, to] = [name.toUpperCase(), other.toUpperCase()];
  const edits = editDistance(from, to);
  return edits > 1 && sortedWords(from) === sortedWords(to) ? 1.5 : edits;
}

/** The candidate that is nearest to `name`, if any is within `limit` edits. */
export function nearestName(
  name: string,
  candidates: Iterable<string>,
  limit: number = Math.min(3, Math.floor(name.length / 4)),
): string | undefined {
  return [...candidates]
    .filter((other) => other !== name && Math.abs(other.length - name.length) <= limit)
    .map((other) => ({ other, edits: distance(name, other) }))
    .filter(({ edits }) => edits <= limit)
    .sort((a, b) => a.edits - b.edits || (a.other < b.other ? -1 : 1))[0]?.other;
}
