// npm run docs:check
// Opens the built site and a bundle of the package in headless Chromium, and saves screenshots to look at.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, extname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium, type Page } from 'playwright-core';
import { layoutProblems } from './docs-site/check-layout.js';
import { sidebarProblems } from './docs-site/check-sidebar.js';

const SCREENS = { desktop: { width: 1280, height: 900 }, phone: { width: 390, height: 844 } };
const SHOTS = [
  'index',
  'documents/For_library_authors',
  'documents/Filtering_and_paths',
  'documents/Initialisation',
  'documents/Limits',
  'documents/Upgrading',
  'documents/Parsing',
  'documents/Coming_from_C_',
  'modules/nullwise',
  'functions/nullwise.notNullAt',
  'functions/nullwise.withDefaults',
  'types/nullwise.OptionalProps',
  'interfaces/nullwise_maybe.Maybe',
];
const REFERENCE_PAGE = /^\/(classes|functions|interfaces|types|variables)\//;

const CODE = 'pre, .tsd-signature';
const HELPERS = 'Helper types';
// Where typedoc puts a name that has no `@group`.
const DEFAULT_GROUPS = ['Classes', 'Functions', 'Interfaces', 'Type Aliases', 'Variables'];

const BUNDLE = `
  import { nullToUndefined, whereNotNull } from 'nullwise';
  import { maybe } from 'nullwise/maybe';
  import { tryParseNumber } from 'nullwise/parse';
  const copy = nullToUndefined({ body: document.body, url: new URL('https://example.com'), gone: null });
  document.title = JSON.stringify([
    whereNotNull([document.body, document.createElement('p')], 'parentElement').length,
    copy.body === document.body && copy.url.host && copy.gone === undefined,
    maybe(tryParseNumber('1 234,5', { locale: 'fr-FR' })).map((n) => n * 2).value,
  ]);`;

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);
if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its path.');

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};
const files = readdirSync('site', { recursive: true, encoding: 'utf8' }).filter((name) => extname(name));
const contents = new Map(
  files.map((name) => [`/${name.replaceAll('\\', '/')}`, readFileSync(join('site', name), 'utf8')]),
);
const pages = [...contents.keys()].filter((path) => path.endsWith('.html'));

const server = createServer(({ url = '' }, response) => {
  const content = contents.get(url);
  response
    .writeHead(content === undefined ? 404 : 200, { 'content-type': TYPES[extname(url)] ?? 'text/plain' })
    .end(content);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const failures: string[] = [];
let passed = 0;

function check(what: string, problems: string[]): void {
  if (problems.length === 0) passed++;
  else failures.push(`${what}:\n  ${[...new Set(problems)].slice(0, 20).join('\n  ')}`);
}

/** Whether a link leads to a file of the site, and to an anchor in it. Links to other sites are not followed. */
function isDead(link: string): boolean {
  const url = new URL(link);
  if (url.origin !== origin) return false;
  const anchor = url.hash.length > 1 ? `id="${decodeURIComponent(url.hash.slice(1))}"` : '';
  return !contents.get(decodeURIComponent(url.pathname))?.includes(anchor);
}

/** The start of each box that hides some of its text, or that reaches beyond the column of content. */
function cutOffText(page: Page, boxes: string): Promise<string[]> {
  return page.$$eval(`.col-content :is(${boxes})`, (elements) =>
    elements
      .filter((box) => {
        const column = box.closest('.col-content') as Element;
        return (
          box.scrollWidth > box.clientWidth || box.getBoundingClientRect().right > column.getBoundingClientRect().right
        );
      })
      .map((box) => (box.textContent ?? '').trim().slice(0, 50)),
  );
}

/** What is wrong with the groups on a module's page. */
async function misplacedGroups(page: Page): Promise<string[]> {
  const titles = await page.locator('.col-content .tsd-member-group h2').allTextContents();
  if (titles.length === 0) return ['it shows no groups'];

  const problems = titles.filter((title) => DEFAULT_GROUPS.includes(title)).map((title) => `"${title}" lack a @group`);
  if (titles.includes(HELPERS) && titles.at(-1) !== HELPERS) problems.push(`"${HELPERS}" is not the last group`);
  return problems;
}

const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
try {
  const page = await browser.newPage({ viewport: SCREENS.phone });
  const messages: string[] = [];
  page.on('console', (message) => messages.push(`${page.url()}: ${message.text()}`));
  page.on('pageerror', (error) => messages.push(`${page.url()}: ${error.message}`));
  page.on('requestfailed', (request) => {
    // Leaving a page aborts whatever it was still loading.
    if (request.failure()?.errorText !== 'net::ERR_ABORTED') messages.push(`${request.url()} did not load`);
  });

  // First, since the sidebar remembers each group that a visit to one of its pages has opened.
  await page.goto(`${origin}/index.html`);
  check('The sidebar', await sidebarProblems(page, HELPERS));

  const [dead, tooWide, cutOff, misplaced, disordered]: string[][] = [[], [], [], [], []];
  for (const name of pages) {
    await page.goto(origin + name);
    await page.waitForSelector('#tsd-nav-container a', { state: 'attached' });
    const links = await page.$$eval('a[href]', (anchors) =>
      anchors.map((anchor) => (anchor as HTMLAnchorElement).href),
    );
    dead.push(...links.filter(isDead).map((link) => `${name} → ${link}`));
    if (name.startsWith('/modules/')) {
      misplaced.push(...(await misplacedGroups(page)).map((problem) => `${name}: ${problem}`));
    }
    if (REFERENCE_PAGE.test(name)) {
      disordered.push(...(await layoutProblems(page)).map((problem) => `${name}: ${problem}`));
      // Unfolded, so that they are measured too.
      await page.$$eval('.definition', (folds) => folds.forEach((fold) => fold.setAttribute('open', '')));
    }

    for (const [screen, viewport] of Object.entries(SCREENS)) {
      await page.setViewportSize(viewport);
      if (await page.evaluate('document.documentElement.scrollWidth > innerWidth')) {
        tooWide.push(`${name} on a ${screen}`);
      }
      // On a phone, a table scrolls by itself.
      const boxes = screen === 'phone' ? CODE : `${CODE}, table`;
      cutOff.push(...(await cutOffText(page, boxes)).map((text) => `${name} on a ${screen}: ${text}`));
    }
  }
  check('Dead links', dead);
  check('Pages wider than the screen', tooWide);
  check('Code that is cut off', cutOff);
  check('Groups', misplaced);
  check('The layout of the reference', disordered);

  for (const [screen, viewport] of Object.entries(SCREENS)) {
    await page.setViewportSize(viewport);
    for (const name of SHOTS) {
      await page.goto(`${origin}/${name}.html`);
      await page.waitForSelector('#tsd-nav-container a', { state: 'attached' });
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        const path = `.tmp/screenshots/${screen}-${colorScheme}-${name.replace(/\W+/g, '-')}.png`;
        await page.screenshot({ path, fullPage: true });
      }
    }

    // Each of these throws if its page does not come.
    if (screen === 'phone') await page.click('#tsd-toolbar-menu-trigger');
    await page.click('#tsd-nav-container a:has-text("Limits")');
    await page.waitForURL(/Limits\.html$/);
    await page.click('#tsd-search-trigger');
    await page.locator('#tsd-search-input').pressSequentially('tryParseUuid');
    await page.click('#tsd-search-results a[href*="tryParseUuid"]');
    await page.waitForURL(/tryParseUuid\.html/);
    passed += 2;
  }

  await page.goto('about:blank');
  const [{ text }] = buildSync({
    stdin: { contents: BUNDLE, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  await page.addScriptTag({ content: text });
  const title = await page.title();
  check('The bundle', title === '[1,true,2469]' ? [] : [`It gave ${title}`]);
  check('The console', messages);
} finally {
  await browser.close();
  server.close();
}

for (const failure of failures) console.log(failure);
console.log(`Opened ${pages.length} pages.\n${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
