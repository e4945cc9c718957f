/** A map that, when full, forgets the half that was used longest ago. A hit on a recent key is one lookup. */
export class RecentMap<Value> {
  #young = new Map<string, Value>();
  #old = new Map<string, Value>();

  constructor(
    private readonly maxSize: number,
    private readonly onForget?: (value: Value) => void,
  ) {}

  get size(): number {
    return this.#young.size + this.#old.size;
  }

  get(key: string): Value | undefined {
    return this.#young.get(key) ?? this.#promote(key);
  }

  /** For a key that it doesn't have. */
  add(key: string, value: Value): Value {
    if (this.#young.size * 2 >= this.maxSize) {
      if (this.onForget) this.#old.forEach(this.onForget);
      [this.#old, this.#young] = [this.#young, new Map()];
    }
    this.#young.set(key, value);
    return value;
  }

  delete(key: string): void {
    if (!this.#young.delete(key)) this.#old.delete(key);
  }

  deleteWhere(isDone: (value: Value) => boolean): void {
    for (const generation of [this.#young, this.#old]) {
      for (const [key, value] of generation) if (isDone(value)) generation.delete(key);
    }
  }

  #promote(key: string): Value | undefined {
    const value = this.#old.get(key);
    if (value === undefined) return undefined;
    this.#old.delete(key);
    return this.add(key, value);
  }
}
