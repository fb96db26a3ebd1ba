// Checks the sidebar as a first visit finds it.
import type { Page } from 'playwright-core';

/** Each branch must be open, except those that are named `closedTitle`. */
export async function sidebarProblems(page: Page, closedTitle: string): Promise<string[]> {
  await page.waitForSelector('#tsd-nav-container a', { state: 'attached' });
  const branches = await page.$$eval('#tsd-nav-container details', (elements) =>
    elements.map((branch) => ({
      title: branch.querySelector('summary')?.textContent.trim(),
      isOpen: branch.hasAttribute('open'),
    })),
  );
  if (branches.length === 0) return ['It has no groups'];

  return branches
    .filter(({ title, isOpen }) => isOpen === (title === closedTitle))
    .map(({ title, isOpen }) => `"${title}" is ${isOpen ? 'open' : 'closed'}`);
}
