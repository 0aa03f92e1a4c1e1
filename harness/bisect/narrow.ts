/**
 * Narrows changes that together show a symptom down to those that it needs. Each round bisects for the shortest run of
 * changes that shows it, whose last must be needed, until the needed ones show it alone. That takes about log₂ n trials
 * for each change found. `shows` must be false of no changes, and true of all.
 */
export async function narrow<Change>(
  changes: readonly Change[],
  shows: (some: readonly Change[]) => Promise<boolean>,
): Promise<Change[]> {
  let needed: Change[] = [];
  let candidates = changes;
  do {
    let [tooFew, enough] = [0, candidates.length];
    while (enough - tooFew > 1) {
      const middle = (tooFew + enough) >> 1;
      if (await shows([...candidates.slice(0, middle), ...needed])) enough = middle;
      else tooFew = middle;
    }
    needed = [...candidates.slice(enough - 1, enough), ...needed];
    candidates = candidates.slice(0, enough - 1);
  } while (candidates.length > 0 && !(await shows(needed)));
  return needed;
}
