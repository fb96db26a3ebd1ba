// Checks that a page of the reference leads with what its name gives.
import type { Page } from 'playwright-core';

/** The parts of a description, in the order in which they must come, and how to find each. */
const PARTS = {
  summary: '.summary:not(:empty)',
  deprecation: '.deprecation',
  example: '.tsd-tag-example',
  parameters: '.parameters',
  'type parameters': '.type-parameters',
};
const ORDER = Object.keys(PARTS);

/** The names of the parts of each description, from the top down. The first is the page's own. */
function descriptionsOn(page: Page): Promise<string[][]> {
  return page.$$eval(
    '.form',
    (forms, parts) =>
      forms.map((form) =>
        Object.entries(parts)
          .flatMap(([name, selector]) =>
            [...form.querySelectorAll(selector)].map((part) => ({ name, top: part.getBoundingClientRect().top })),
          )
          .sort((a, b) => a.top - b.top)
          .map(({ name }) => name),
      ),
    PARTS,
  );
}

function orderProblems(descriptions: string[][]): string[] {
  const [main = []] = descriptions;
  const needed = main.includes('deprecation') ? [] : ['summary', 'example'];
  const isInOrder = (parts: string[]) =>
    parts.slice(1).every((part, index) => ORDER.indexOf(parts[index]) <= ORDER.indexOf(part));
  return [
    ...needed.filter((part) => !main.includes(part)).map((part) => `it has no ${part}`),
    ...descriptions.filter((parts) => !isInOrder(parts)).map((parts) => `the order is ${parts.join(', ')}`),
  ];
}

/** What must not be on a page, and how to find it. The type of a property is a member's, and may show. */
const FAULTS = {
  'it does not open with its description': '.reference > :first-child:not(.form)',
  'a definition is not folded': '.definition[open], .reference .tsd-signature:not(.definition *, .tsd-member *)',
  'a definition is not last': '.definition + *',
  'a definition has no code': '.definition:not(:has(.tsd-signature))',
  'a deprecation shows twice': '.form .tsd-tag-deprecated',
};

export async function layoutProblems(page: Page): Promise<string[]> {
  const problems = orderProblems(await descriptionsOn(page));

  for (const [fault, selector] of Object.entries(FAULTS)) {
    if ((await page.locator(selector).count()) > 0) problems.push(fault);
  }

  const summaries = await page.locator('.reference > .form > .summary').allTextContents();
  if (new Set(summaries).size < summaries.length) problems.push('a summary shows twice');

  const undescribed = await page.locator('.form:not(:has(.deprecation)) dt:has(+ dd:empty)').allTextContents();
  problems.push(...undescribed.map((parameter) => `"${parameter}" has no description`));
  return problems;
}
