import { expect, test } from 'vitest';
import { printed } from '../child.js';

const CONVERTERS = ['nullToUndefined', 'undefinedToNull', 'omitNullishDeep', 'omitUndefinedDeep'];

const PAGE = `
  const { createContext, createElement: h, forwardRef, Fragment, lazy, memo, useContext } = require('react');
  const { renderToStaticMarkup } = require('react-dom/server');
  const warnings = [];
  console.error = (message) => warnings.push(message);

  const Theme = createContext('light');
  const Label = (props) => h('b', null, [useContext(Theme), String(props.none), String(props.unset)].join());
  const absent = { none: null, unset: undefined };
  const parts = {
    Theme,
    Memo: memo(Label),
    Lazy: lazy(() => ({ then: (resolve) => resolve({ default: Label }) })),
    Forward: forwardRef((props, ref) => h(Label, props)),
    provided: h(Theme, { value: 'dark' }, h(Label, absent), h(Theme.Consumer, null, (theme) => theme)),
    fragment: h(Fragment, null, h('i'), null, h('u')),
    keyed: ['a', 'b'].map((key) => h('p', { key }, key)),
  };
  const render = ({ Theme, Memo, Lazy, Forward, provided, fragment, keyed }) =>
    renderToStaticMarkup(
      h(Theme, { value: 'blue' }, h(Memo, absent), h(Lazy, absent), h(Forward, absent), provided, fragment, keyed),
    );
  const pages = ${JSON.stringify(CONVERTERS)}.flatMap((name) => [
    render(N[name](parts)),
    renderToStaticMarkup(N[name](parts.provided)),
  ]);
  return { pages, warnings, isDevelopment: Object.isFrozen(parts.fragment) };`;

test.each(['development', 'production'])('React renders what was converted, in %s', async (mode) => {
  const provided = '<b>dark,null,undefined</b>dark';
  const page = `${'<b>blue,null,undefined</b>'.repeat(3)}${provided}<i></i><u></u><p>a</p><p>b</p>`;
  expect(await printed(PAGE, { before: `process.env.NODE_ENV = '${mode}'` })).toStrictEqual({
    pages: Array(4).fill([page, provided]).flat(),
    warnings: [],
    isDevelopment: mode === 'development',
  });
});
