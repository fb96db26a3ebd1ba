const CAPACITY = 100;

/** A function that keeps what `make` gave for each key. It starts afresh when full, since keys may come from users. */
export function cached<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      value = make(key);
      if (values.size === CAPACITY) values.clear();
      values.set(key, value);
    }
    return value;
  };
}
