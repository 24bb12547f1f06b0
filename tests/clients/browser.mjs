// Headless Chromium as a reader. It walks through the site, or audits pages with axe-core.
import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const SCREENS = { desktop: { width: 1280, height: 800 }, phone: { width: 360, height: 740 } };
const MOST_TABS = 80;

async function open(browser, screen, httpCredentials) {
  const context = await browser.newContext({ viewport: SCREENS[screen], locale: 'en', httpCredentials });
  await context.route(url => url.hostname !== '127.0.0.1', route => route.abort());
  return context.newPage();
}

async function tabTo(page, target) {
  for (let tabs = 0; tabs < MOST_TABS; tabs++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate(element => element === document.activeElement)) {
      return;
    }
  }
  throw new Error(`the keyboard does not reach ${target}`);
}

// Searches, narrows, opens the first hit, follows its author and comes back.
// It gives the heading and the titles listed after each step.
async function walk(browser, { url, screen, keyboard, words, facet, author }) {
  const page = await open(browser, screen);
  const steps = [];
  const focus = target => (keyboard ? tabTo(page, target) : target.click());
  const press = async target => {
    await focus(target);
    if (keyboard) {
      await page.keyboard.press('Enter');
    }
  };
  const step = async action => {
    const before = page.url();
    await action();
    await page.waitForURL(now => now.href !== before);
    steps.push([await page.locator('h1').textContent(),
      await page.locator('.entries :is(h2, h3) a').allTextContents()]);
  };

  await page.goto(url);
  await focus(page.getByRole('searchbox'));
  await page.keyboard.type(words);
  await step(() => page.keyboard.press('Enter'));
  const choice = page.locator('.facets a', { hasText: facet });
  const [facets, hits] = await Promise.all(['.facets', '.entries'].map(each => page.locator(each).boundingBox()));
  const areFacetsBeside = facets.x + facets.width <= hits.x;
  await step(() => press(choice));
  await step(() => press(page.locator('.entries a').first()));
  await step(() => press(page.getByRole('link', { name: author }).first()));
  await step(() => page.goBack());
  await step(() => page.goBack());
  await step(() => press(page.locator('.chips a')));
  return { areFacetsBeside, steps };
}

async function download(page, target) {
  const [file] = await Promise.all([page.waitForEvent('download'), target.click()]);
  return { name: file.suggestedFilename(), size: readFileSync(await file.path()).length };
}

// Each errand starts at its `url`, and gives what the reader has in the end.
const ERRANDS = {
  async fetchPackage(page, { title }) {
    await page.getByRole('link', { name: title }).click();
    return download(page, page.getByRole('link', { name: 'Download the package' }));
  },

  async upload(page, { text, file }) {
    await page.locator('textarea').fill(text);
    await page.getByRole('button', { name: 'Français' }).click();
    await page.locator('html[lang=fr] [type=file]').setInputFiles(file);
    await page.getByRole('button', { name: 'Convertir' }).click();
    await page.getByText('Le fichier «').waitFor();
    const title = await page.locator('.preview h2').textContent();
    await page.locator('[type=file]').setInputFiles(file);
    const { name } = await download(page, page.getByRole('button', { name: 'Télécharger' }));
    return { title, name, text: await page.locator('textarea').inputValue() };
  },

  async refresh(page, { folder }) {
    await page.getByRole('link', { name: folder }).click();
    await page.getByRole('button', { name: 'Refresh the index' }).dblclick();
    const outcome = await page.locator('[role=status] b').textContent();
    return { outcome, records: await page.locator('dt:text-is("Records") + dd').textContent() };
  },
};

async function runErrand(browser, errand) {
  const page = await open(browser, 'desktop', errand.login);
  await page.goto(errand.url);
  return ERRANDS[errand.name](page, errand);
}

// The violations of a page with all its details opened: light on a desktop, and dark on a phone.
async function audit(page, { url, record }) {
  await page.goto(url);
  if (record) {
    await page.locator('textarea').fill(record);
    await page.locator('.panel button').first().click();
    await page.locator('pre, .quoted').first().waitFor();
  }
  await page.evaluate(axe.source);
  await page.evaluate(() => document.querySelectorAll('details').forEach(each => { each.open = true; }));
  const found = [];
  for (const [screen, colorScheme] of [['desktop', 'light'], ['phone', 'dark']]) {
    await page.setViewportSize(SCREENS[screen]);
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
    found.push(...violations.map(each => `${url} ${colorScheme} ${each.id} ${each.nodes[0].html}`));
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) {
      found.push(`${url} is wider than a ${screen}`);
    }
  }
  return found;
}

const request = JSON.parse(readFileSync(0, 'utf8'));
const browser = await chromium.launch({ executablePath: '/usr/bin/chromium' });
try {
  const answers = [];
  for (const each of request.walks ?? []) {
    answers.push(await walk(browser, each));
  }
  for (const each of request.errands ?? []) {
    answers.push(await runErrand(browser, each));
  }
  const page = await open(browser, 'desktop');
  for (const each of request.audits ?? []) {
    answers.push(...await audit(page, each));
  }
  console.log(JSON.stringify(answers));
} finally {
  await browser.close();
}
