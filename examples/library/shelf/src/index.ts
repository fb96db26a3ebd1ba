// A small generic library. Its contracts reach its users through the declarations that it emits.
import {
  notNullAt,
  notNullIfNotNull,
  notNullWhen,
  tryGet,
  whereNotNull,
  type CheckedPaths,
  type MaybeNullWhen,
  type Path,
} from 'nullwise';

export class Shelf<Item extends { id: string }> {
  readonly #items = new Map<string, Item>();

  add(...items: Item[]): void {
    for (const item of items) this.#items.set(item.id, item);
  }

  /** The item is there whenever the answer is true. */
  find(id: string): MaybeNullWhen<false, Item> {
    return tryGet(this.#items, id);
  }

  /** The items that have something at each path. The paths are checked, and completed, for the caller's own type. */
  having<const Paths extends Path[]>(...paths: CheckedPaths<Item, Paths>) {
    return whereNotNull([...this.#items.values()], ...paths);
  }
}

/** True proves the text present. False says nothing: it may just be another text. */
export const isIsbn = notNullWhen(true, (text: string) => /^\d{13}$/.test(text));

/** Null only if the title is. */
export const slugOf = notNullIfNotNull((title: string) => title.toLowerCase().replaceAll(' ', '-'));

export const isLent = notNullAt('loan');
