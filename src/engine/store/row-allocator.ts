interface Gap {
  start: number;
  end: number;
}

/** Hands out runs of rows. With recycling it takes them back; without, every row is used only once. */
export class RowAllocator {
  /** The row from which all are free. */
  frontier = 0;
  readonly #recycle: boolean;
  /** In order, and never adjacent. */
  readonly #gaps: Gap[] = [];

  constructor(recycle: boolean) {
    this.#recycle = recycle;
  }

  /** The first of `rows` adjacent rows. */
  take(rows: number): number {
    const fits = this.#gaps.find((gap) => gap.end - gap.start >= rows);
    const start = fits ? fits.start : this.frontier;
    this.takeAt(start, rows);
    return start;
  }

  /** Takes `rows` rows from `start` on if they are free, so that a block can grow where it lies. */
  takeAt(start: number, rows: number): boolean {
    if (start === this.frontier) {
      this.frontier += rows;
      return true;
    }
    const index = this.#firstGapFrom(start);
    const gap = this.#gaps.at(index);
    if (gap?.start !== start || gap.end - start < rows) return false;
    gap.start += rows;
    if (gap.start === gap.end) this.#gaps.splice(index, 1);
    return true;
  }

  /** Begins anew with all rows below `frontier` in use. */
  restart(frontier: number): void {
    this.frontier = frontier;
    this.#gaps.length = 0;
  }

  release(start: number, end: number): void {
    if (!this.#recycle || start === end) return;
    const gaps = this.#gaps;
    const index = this.#firstGapFrom(start);
    const joinsBefore = index > 0 && gaps[index - 1].end === start;
    const joinsAfter = index < gaps.length && gaps[index].start === end;
    if (joinsBefore && joinsAfter) gaps[index - 1].end = gaps.splice(index, 1)[0].end;
    else if (joinsBefore) gaps[index - 1].end = end;
    else if (joinsAfter) gaps[index].start = start;
    else gaps.splice(index, 0, { start, end });
  }

  #firstGapFrom(row: number): number {
    let low = 0;
    let high = this.#gaps.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#gaps[middle].start < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
