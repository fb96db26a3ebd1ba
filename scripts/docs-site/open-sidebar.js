// A typedoc plugin: the sidebar's modules and groups are open until the reader closes them.
import { JSX } from 'typedoc';

const CLOSED = ['Helper types'];

/** The keys under which the theme's script remembers whether each branch is open. */
function storageKeys(branches, parents = []) {
  return branches
    .filter(({ text, children }) => children !== undefined && !CLOSED.includes(text))
    .flatMap(({ text, children }) => {
      const path = [...parents, text];
      return [`tsd-accordion-${path.join('$')}`, ...storageKeys(children, path)];
    });
}

export function load(app) {
  app.renderer.hooks.on('head.end', (context) => {
    const keys = JSON.stringify(storageKeys(context.getNavigation()));
    const html = `for (const key of ${keys}) localStorage[key] ??= 'true';`;
    return JSX.createElement('script', null, JSX.createElement(JSX.Raw, { html }));
  });
}
