import { int32s, withRoom } from '../../core/support/memory.js';
import type { TextStore } from './text-store.js';

/** A key is three integers. A fourth holds its number + 1 in a slot, and its hash in the queue. */
const KEY_BYTES = 12;
const STRIDE = 4;
/** Ends the key of a longer text. UTF-8 never has the byte fe, nor ff, with which a short text is padded. */
const LONG = 0xfefefefe | 0;
/** By length, and by integer of a key: ones in the bytes that are past the text. */
const PADS = Int32Array.from({ length: STRIDE * (KEY_BYTES + 1) }, (_, i) => {
  const filled = Math.floor(i / STRIDE) - 4 * (i % STRIDE);
  return filled >= 4 ? 0 : -1 << (8 * Math.max(filled, 0));
});
/** At a half, the index of `50M/text` would take 1 GB and not 512 MB. */
const FULLEST = 0.7;

/**
 * A hash table from the texts of a store to numbers. In a large table, a look-up is mostly a wait for memory. So a
 * text of up to 12 bytes is its own key, and needs no second wait for the store; and texts are queued, so that their
 * slots can be fetched together. The key of a longer text is its hash, its place in the store, and `LONG`.
 */
export class TextIndex {
  private count = 0;
  private slots: Int32Array = new Int32Array(STRIDE * 64);
  private queue = new Int32Array(STRIDE);
  private bytes: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.bytes.buffer);
  /** Keeps a file from being written so that its names collide. No number depends on it. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;
  /** What `prefetch` reads goes here, lest the compiler leave it unread. */
  private prefetched = 0;

  constructor(private readonly store: TextStore) {}

  get byteLength(): number {
    return this.slots.byteLength;
  }

  /** Starts a queue of up to `count` texts, all of which are in `bytes`. */
  startQueue(bytes: Uint8Array, count: number): void {
    if (STRIDE * count > this.queue.length) this.queue = withRoom(this.queue, STRIDE * count);
    if (bytes === this.bytes) return;
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Makes a text the queue's entry number `entry`. */
  enqueue(entry: number, start: number, end: number): void {
    const { queue } = this;
    const at = STRIDE * entry;
    if (end - start > KEY_BYTES) {
      queue[at] = queue[at + 3] = this.hashOfText(start, end);
      queue[at + 2] = LONG;
      return;
    }
    const pads = STRIDE * (end - start);
    queue[at] = this.wordAt(start) | PADS[pads];
    queue[at + 1] = this.wordAt(start + 4) | PADS[pads + 1];
    queue[at + 2] = this.wordAt(start + 8) | PADS[pads + 2];
    queue[at + 3] = this.hashOfKey(queue, at);
  }

  /** Reads what the first `count` entries will need. The shorter such a loop is, the more of its waits overlap. */
  prefetch(count: number): void {
    const { queue, slots } = this;
    const { bytes } = this.store;
    const mask = slots.length - STRIDE;
    let sum = 0;
    // A slot's neighbours, which a probe may go on to, are often in the next cache line.
    for (let at = 0; at < STRIDE * count; at += STRIDE) {
      sum ^= slots[queue[at + 3] & mask] ^ slots[(queue[at + 3] + 2 * STRIDE) & mask];
    }
    for (let at = 0; at < STRIDE * count; at += STRIDE) {
      const slot = queue[at + 3] & mask;
      if (queue[at + 2] === LONG && slots[slot + 2] === LONG) sum ^= bytes[slots[slot + 1]];
    }
    this.prefetched ^= sum;
  }

  /** The slot that holds the entry, whose text is given again; or else the empty one where it belongs. */
  slotOf(entry: number, start: number, end: number): number {
    const { queue, slots } = this;
    const at = STRIDE * entry;
    const mask = slots.length - STRIDE;
    const last = queue[at + 2];
    for (let slot = queue[at + 3] & mask; ; slot = (slot + STRIDE) & mask) {
      if (slots[slot + 3] === 0) return slot;
      if (slots[slot] !== queue[at] || slots[slot + 2] !== last) continue;
      const middle = slots[slot + 1];
      if (last === LONG ? this.store.holds(middle, this.view, start, end) : middle === queue[at + 1]) return slot;
    }
  }

  /** Returns -1 if the slot is empty. */
  numberIn(slot: number): number {
    return this.slots[slot + 3] - 1;
  }

  /** Fills the empty slot of an entry, whose text is at `place` in the store. Slots may move. */
  fill(slot: number, entry: number, place: number, number: number): void {
    const { queue, slots } = this;
    const at = STRIDE * entry;
    slots[slot] = queue[at];
    slots[slot + 1] = queue[at + 2] === LONG ? place : queue[at + 1];
    slots[slot + 2] = queue[at + 2];
    slots[slot + 3] = number + 1;
    if (STRIDE * ++this.count > FULLEST * slots.length) this.grow();
  }

  private grow(): void {
    const old = this.slots;
    const slots = int32s(2 * old.length);
    const mask = slots.length - STRIDE;
    for (let from = 0; from < old.length; from += STRIDE) {
      if (old[from + 3] === 0) continue;
      let slot = (old[from + 2] === LONG ? old[from] : this.hashOfKey(old, from)) & mask;
      while (slots[slot + 3] !== 0) slot = (slot + STRIDE) & mask;
      for (let i = 0; i < STRIDE; i++) slots[slot + i] = old[from + i];
    }
    this.slots = slots;
  }

  /** Four bytes, of which those past the end are 0. */
  private wordAt(at: number): number {
    const { bytes } = this;
    if (at + 4 <= bytes.length) return this.view.getInt32(at, true);
    let word = 0;
    for (let i = bytes.length - 1; i >= at; i--) word = (word << 8) | bytes[i];
    return word;
  }

  private hashOfKey(keys: Int32Array, at: number): number {
    return mixed(mixed(mixed(mixed(this.seed, keys[at]), keys[at + 1]), keys[at + 2]), 0);
  }

  /** The last four bytes may overlap those before. */
  private hashOfText(start: number, end: number): number {
    const { view } = this;
    let hash = this.seed ^ (end - start);
    for (let at = start; at < end - 4; at += 4) hash = mixed(hash, view.getInt32(at, true));
    return mixed(mixed(hash, view.getInt32(end - 4, true)), 0);
  }
}

/** The shift brings the high bits down, since the slot is chosen by the low ones, which a product mixes least. */
function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x85ebca6b);
  return product ^ (product >>> 15);
}
