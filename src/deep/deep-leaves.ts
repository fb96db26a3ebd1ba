/**
 * Names the types that every deep type leaves whole, such as the dates of another library. A program adds to it once,
 * in a file that imports something from `nullwise`.
 *
 * It changes types only. So list only what the converters leave whole too: instances of a class with methods, and
 * React's `ReactElement`. Anything that fits a listed type is left whole, so do not list plain data, or `ReactNode`,
 * which any array of strings fits. The names of the members do not matter.
 *
 * @example
 * ```ts
 * import type { OptionalDeep } from 'nullwise';
 *
 * interface Money {
 *   cents: number;
 *   plus(other: Money): Money;
 * }
 *
 * declare module 'nullwise' {
 *   interface DeepLeaves {
 *     money: Money;
 *   }
 * }
 *
 * type Draft = OptionalDeep<{ price: Money }>; // type: { price?: Money }
 * ```
 * @group Deep
 */
export interface DeepLeaves {}
