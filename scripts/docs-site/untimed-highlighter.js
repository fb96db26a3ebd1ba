// A typedoc plugin: code gets the same colours however busy the machine is.
//
// The highlighter gives up on a line after 500 ms by `Date.now`, which leaves that line and those after it wrongly
// coloured. The first line is the slowest, since it compiles the grammar. typedoc has no option for the limit, so the
// clock stands still while a block is highlighted.
import { Application } from 'typedoc';

function withStoppedClock(action) {
  const { now } = Date;
  const time = now();
  Date.now = () => time;
  try {
    return action();
  } finally {
    Date.now = now;
  }
}

export function load(app) {
  app.on(Application.EVENT_BOOTSTRAP_END, () => {
    app.options.setValue('markdownItLoader', (parser) => {
      const { highlight } = parser.options;
      parser.set({ highlight: (...block) => withStoppedClock(() => highlight(...block)) });
    });
  });
}
