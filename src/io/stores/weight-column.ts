import type { Weights } from '../../core/graph/edges.js';
import { float64s, uint8s } from '../../core/support/memory.js';

/** In place of a weight, for an edge that has none. */
export const MISSING = -1;
/** What a `Uint8Array` makes of `MISSING`. */
const MISSING_BYTE = 255;

/** By edge, a weight or `MISSING`: in one byte each, until a weight comes that needs eight. */
export class WeightColumn {
  count = 0;
  /** How many are missing. It is none or all in most files, and then they need not be looked for. */
  missing = 0;
  private bytes: Uint8Array | undefined = new Uint8Array(0);
  private floats: Float64Array = new Float64Array(0);

  /** Makes room for `capacity` weights in all, which `push` relies on. */
  reserve(capacity: number): void {
    const { bytes, floats } = this;
    if (bytes) this.bytes = uint8s(capacity);
    else this.floats = float64s(capacity);
    (this.bytes ?? this.floats).set(bytes ?? floats);
  }

  push(weight: number): void {
    if (weight === MISSING) this.missing++;
    if (this.bytes && fitsByte(weight)) this.bytes[this.count++] = weight;
    else this.widened()[this.count++] = weight;
  }

  /** Pushes the first `count` of the weights, or without any, so many that are missing. */
  pushAll(weights: Float64Array | undefined, count: number): void {
    if (weights) {
      for (let e = 0; e < count; e++) this.push(weights[e]);
    } else {
      (this.bytes ?? this.floats).fill(MISSING, this.count, this.count + count);
      this.count += count;
      this.missing += count;
    }
  }

  get(edge: number): number | undefined {
    const weight = (this.bytes ?? this.floats)[edge];
    return weight === this.mark ? undefined : weight;
  }

  /** Replaces a weight, or a missing one, by one that is not missing. */
  set(edge: number, weight: number): void {
    if ((this.bytes ?? this.floats)[edge] === this.mark) this.missing--;
    (this.bytes && fitsByte(weight) ? this.bytes : this.widened())[edge] = weight;
  }

  /** Makes all weights so far missing. */
  erase(): void {
    this.values.fill(MISSING);
    this.missing = this.count;
  }

  fillMissing(weight: number): void {
    const { missing, count } = this;
    if (missing === 0) return;
    if (!fitsByte(weight)) this.widened();
    const { values, mark } = this;
    if (missing === count) values.fill(weight);
    else for (let e = 0; e < count; e++) if (values[e] === mark) values[e] = weight;
    this.missing = 0;
  }

  get values(): Weights {
    return (this.bytes ?? this.floats).subarray(0, this.count);
  }

  private get mark(): number {
    return this.bytes ? MISSING_BYTE : MISSING;
  }

  private widened(): Float64Array {
    if (this.bytes) this.widen(this.bytes);
    return this.floats;
  }

  private widen(bytes: Uint8Array): void {
    const floats = float64s(bytes.length);
    for (let e = 0; e < this.count; e++) floats[e] = bytes[e] === MISSING_BYTE ? MISSING : bytes[e];
    this.floats = floats;
    this.bytes = undefined;
  }
}

function fitsByte(weight: number): boolean {
  return weight < MISSING_BYTE && (weight | 0) === weight;
}
