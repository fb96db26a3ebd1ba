import type { VueNode } from './is-vue-node.js';

/** A Vue node or a React object, which the converters leave whole. React's own `ReactElement` does not show its mark. */
export type FrameworkNode = { readonly $$typeof: symbol } | VueNode;
