interface Gap {
  start: number;
  end: number;
}

/**
 * Hands out runs of rows. With recycling it takes them back; without, every row is used only once. Rows that are
 * released in one zone are handed out again only in that zone.
 */
export class RowAllocator {
  /** The first row that has never been handed out. */
  frontier = 0;
  readonly #recycle: boolean;
  /** By zone: in order, and never adjacent. */
  readonly #gaps: Gap[][] = [];

  constructor(recycle: boolean) {
    this.#recycle = recycle;
  }

  /** The first of `rows` adjacent rows. */
  take(rows: number, zone = 0): number {
    const fits = this.#gapsIn(zone).find((gap) => gap.end - gap.start >= rows);
    const start = fits ? fits.start : this.frontier;
    this.takeAt(start, rows, zone);
    return start;
  }

  /** Takes `rows` rows from `start` on if they are free, so that a block can grow where it lies. */
  takeAt(start: number, rows: number, zone = 0): boolean {
    if (start === this.frontier) {
      this.frontier += rows;
      return true;
    }
    const gaps = this.#gapsIn(zone);
    const index = firstGapFrom(gaps, start);
    const gap = gaps.at(index);
    if (gap?.start !== start || gap.end - start < rows) return false;
    gap.start += rows;
    if (gap.start === gap.end) gaps.splice(index, 1);
    return true;
  }

  release(start: number, end: number, zone = 0): void {
    if (!this.#recycle || start === end) return;
    const gaps = this.#gapsIn(zone);
    const index = firstGapFrom(gaps, start);
    const joinsBefore = index > 0 && gaps[index - 1].end === start;
    const joinsAfter = index < gaps.length && gaps[index].start === end;
    if (joinsBefore && joinsAfter) gaps[index - 1].end = gaps.splice(index, 1)[0].end;
    else if (joinsBefore) gaps[index - 1].end = end;
    else if (joinsAfter) gaps[index].start = start;
    else gaps.splice(index, 0, { start, end });
  }

  #gapsIn(zone: number): Gap[] {
    this.#gaps[zone] ??= [];
    return this.#gaps[zone];
  }
}

function firstGapFrom(gaps: readonly Gap[], row: number): number {
  let low = 0;
  let high = gaps.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (gaps[middle].start < row) low = middle + 1;
    else high = middle;
  }
  return low;
}
