/** Random, so that it is harder to build a jar whose names collide. No result depends on it. */
export const SEED = Math.floor(Math.random() * 2 ** 30);

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** From hashes to the rows of a table, by linear probing. The table compares the rows themselves. */
export class HashIndex {
  /** Pairs of a hash and a row. Row 0 marks a free pair. */
  #cells = new Int32Array(2048);
  #count = 0;
  #next = 0;

  /** The first row with this hash, or 0. */
  first(hash: number): number {
    this.#next = hash << 1;
    return this.next(hash);
  }

  /** After `first`: another row with this hash, or 0. */
  next(hash: number): number {
    const cells = this.#cells;
    const mask = cells.length - 1;
    let at = this.#next & mask;
    while (cells[at + 1] !== 0 && cells[at] !== hash) at = (at + 2) & mask;
    this.#next = at + 2;
    return cells[at + 1]!;
  }

  add(hash: number, row: number): void {
    if (++this.#count * 3 > this.#cells.length) this.#grow();
    this.#put(hash, row);
  }

  #put(hash: number, row: number): void {
    const cells = this.#cells;
    const mask = cells.length - 1;
    let at = (hash << 1) & mask;
    while (cells[at + 1] !== 0) at = (at + 2) & mask;
    cells[at] = hash;
    cells[at + 1] = row;
  }

  #grow(): void {
    const old = this.#cells;
    this.#cells = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.#put(old[at]!, old[at + 1]!);
  }
}
