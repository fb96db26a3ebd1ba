import { nullToUndefined, omitNullishDeep, omitUndefinedDeep, undefinedToNull } from 'nullwise';
import { describe, expect, test, vi } from 'vitest';
import { createCommentVNode, createRenderer, createTextVNode, Fragment, h, reactive } from 'vue';
import { foreign, unreachable } from '../fixtures.js';

const CONVERTERS = { nullToUndefined, undefinedToNull, omitNullishDeep, omitUndefinedDeep };

/** Vue's renderer, on a host that has only elements with text. */
const { render } = createRenderer({
  createElement: (tag) => ({ tag }),
  setElementText: (element, text) => (element.text = text),
  insert: (child, parent) => (parent.child = Object.assign(child, { parent })),
  remove: (child) => delete child.parent.child,
  parentNode: (child) => child.parent,
  nextSibling: () => null,
});

describe.each(Object.entries(CONVERTERS))('%s', (_, convert) => {
  test('a component in converted data is mounted once, and gets its props as they were', () => {
    const setup = vi.fn((props) => () => h('b', [props.size, props.none, props.unset].map(String).join()));
    const Icon = { props: ['size', 'none', 'unset'], setup };
    const root = {};
    for (const size of [1, 2]) {
      render(convert({ icon: h(Icon, { size, none: null, unset: undefined }) }).icon, root);
      expect(root.child.text).toBe(`${size},null,undefined`);
    }
    expect(setup).toHaveBeenCalledOnce();
  });

  test('leaves whole every kind of node, wherever it stands', () => {
    const nodes = [h('p'), h(Fragment, [h('i')]), h(() => null), createTextVNode('a'), createCommentVNode()];
    for (const node of [...nodes, foreign('{ __v_isVNode: true }')]) {
      const copy = convert({ list: [node], map: new Map([[0, node]]), state: reactive({ nodes }) });
      for (const found of [convert(node), copy.list[0], copy.map.get(0), convert(node, { classes: [Object] })])
        expect(found === node).toBe(true);
      expect(copy.state.nodes[0] === nodes[0]).toBe(true);
    }
  });

  test('converts an object whose mark is not true, and a proxy that lacks it', () => {
    const data = { none: null, unset: undefined };
    for (const mark of [false, 'true', 1])
      expect(convert({ ...data, __v_isVNode: mark })).toStrictEqual({ ...convert(data), __v_isVNode: mark });
    for (const missing of [unreachable, () => true]) {
      const get = (target, key) => (typeof key === 'symbol' || key in target ? target[key] : missing());
      expect(convert(new Proxy(data, { get }))).toStrictEqual(convert(data));
    }
  });
});
