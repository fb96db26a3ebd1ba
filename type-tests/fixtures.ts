// The types of the edge list, which the tests share.

/** A value of any type, which no assignment has narrowed. */
export declare function some<T>(): T;

export declare const tag: unique symbol;

export type Sku = string & { readonly [tag]: 'sku' };

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface Author {
  name: string | null;
  mentor?: Author | null;
}

export interface Book {
  id: number;
  title: string | null;
  isbn?: string;
  readonly author: Author | null;
}

export declare class Vault {
  private key;
  label: string | null;
  items: (string | null)[];
  lock(): this;
}

export declare class Point {
  x: number | null;
}

export interface Cached {
  (key: string): number;
  hits: number | null;
}

export type Outcome = { value: number; error: null } | { value: null; error: Error };

export interface Box<T> {
  item: T | null;
}
