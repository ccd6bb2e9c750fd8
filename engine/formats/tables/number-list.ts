const FIRST_BLOCK_LENGTH = 64;
const MAX_BLOCK_LENGTH = 1 << 16;

/** A growing list of doubles, kept in blocks so that growing copies nothing. */
export class NumberList {
  length = 0;
  private blocks = [new Float64Array(FIRST_BLOCK_LENGTH)];
  private block = this.blocks[0];
  private used = 0;

  push(value: number): void {
    if (this.used === this.block.length) {
      this.block = new Float64Array(Math.min(this.length, MAX_BLOCK_LENGTH));
      this.blocks.push(this.block);
      this.used = 0;
    }
    this.block[this.used++] = value;
    this.length++;
  }

  /** The values as one array. This releases the blocks, so call it once, last. */
  toArray(): Float64Array {
    const values = new Float64Array(this.length);
    let offset = 0;
    for (const block of this.blocks.splice(0)) {
      values.set(block.subarray(0, this.length - offset), offset);
      offset += block.length;
    }
    return values;
  }
}
