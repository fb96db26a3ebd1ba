/** What {@link isVueNode} finds. Vue's own `VNode` type hides the mark, so it is known by members that no data has. */
export type VueNode =
  | { readonly __v_isVNode: true }
  | { readonly shapeFlag: number; readonly patchFlag: number; readonly appContext: unknown };

/** Whether an object is a node of Vue's. Vue would take a copy for another component, and mount it again. */
export function isVueNode(value: object): boolean {
  // A proxy may throw on reading a key that it lacks, or make up a value for it.
  return '__v_isVNode' in value && value.__v_isVNode === true;
}
