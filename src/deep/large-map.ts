// Half of what a `Map` can hold in V8.
const PART_SIZE = 2 ** 23;

/** A map from objects that takes as many as memory holds. */
export class LargeMap<Value extends {}> {
  private readonly fullParts: Map<object, Value>[] = [];
  private openPart = new Map<object, Value>();

  get(key: object): Value | undefined {
    let value = this.openPart.get(key);
    for (const part of this.fullParts) value ??= part.get(key);
    return value;
  }

  /** Adds a key that it does not have yet. */
  add(key: object, value: Value): void {
    if (this.openPart.size === PART_SIZE) {
      this.fullParts.push(this.openPart);
      this.openPart = new Map();
    }
    this.openPart.set(key, value);
  }
}
