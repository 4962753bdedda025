import { readJdkChanges } from '../../src/book/jdk-changes.ts';
import { TOPICS } from '../../src/common/topics.ts';
import { expect, QUESTION, test, TRACE } from './fixtures.ts';

const INDEXES = {
  '/questions/': 'JDBC driver',
  '/errors/': 'unsatisfiedlinkerror',
  '/myths/': 'jar manifest',
  '/versions/': 'JEP 472',
  '/glossary/': 'metaspace',
};
const shownEntries = (page) => page.locator('[data-entry]:visible');
const menu = (page) => page.getByRole('navigation', { name: 'Main' });

test('each index narrows to the entries with all the words, and says when there is none', async ({
  page,
}) => {
  for (const [address, words] of Object.entries(INDEXES)) {
    await page.goto(address);
    const total = await shownEntries(page).count();
    const [filter, status] = [page.getByLabel('Filter the'), page.locator('.finder [role=status]')];
    await filter.fill(words);
    const shown = await shownEntries(page).count();
    expect(shown, address).toBeLessThan(total);
    await expect(status).toContainText(`${shown} of ${total}`);
    for (const word of words.split(' '))
      await expect(shownEntries(page).first()).toContainText(word, { ignoreCase: true });

    await filter.fill('zebra (');
    await expect(status).toContainText('Nothing here');
    await expect(page.locator(':is([data-entry], [data-group]):visible')).toHaveCount(0);
    await filter.clear();
    await expect(shownEntries(page)).toHaveCount(total);
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('each index is whole, offers no filter, and its jump links work', async ({ page }) => {
    for (const address of Object.keys(INDEXES)) {
      await page.goto(address);
      await expect(shownEntries(page)).toHaveCount(await page.locator('[data-entry]').count());
      await expect(page.getByLabel('Filter the')).toBeHidden();
      await page.getByRole('navigation', { name: 'Jump to' }).getByRole('link').last().click();
      await expect(page.locator(':target')).toBeInViewport();
    }
  });
});

test('/versions/ says what changed and when, and opens to both outputs', async ({ page }) => {
  await page.goto('/versions/');
  const entry = page.locator('[data-differs="jni-native-access"]');
  const { release, change } = readJdkChanges().get('jni-native-access');
  await expect(entry).toContainText(`JDK ${release}: ${change.replaceAll('`', '')}`);
  await entry.locator('summary').first().click();
  await expect(entry.getByText('WARNING: A restricted method')).toBeVisible();
});

test('the sidebar shows the whole course beside a question, and ticks a finished lesson', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`/learn/${TOPICS[0].id}/`);
  const lessons = menu(page).locator('[data-nav-lesson]');
  const ticked = menu(page).getByRole('link', { name: /^Finished/ });
  await expect(ticked).toHaveCount(0);
  await page.getByLabel('I have finished this lesson').check();
  await expect(ticked).toHaveText([TOPICS[0].title]);

  await page.goto(QUESTION);
  await expect(ticked).toHaveText([TOPICS[0].title]);
  for (const lesson of [lessons.first(), lessons.last()]) await expect(lesson).toBeInViewport();
});

test('the home page links to every section, and has the menu on a phone', async ({ page }) => {
  await page.goto('/');
  for (const section of ['learn', 'diagnose', 'inspect', ...Object.keys(INDEXES)]) {
    const href = `/${section.replaceAll('/', '')}/`;
    await expect(
      page.getByRole('navigation', { name: 'Sections' }).locator(`[href="${href}"]`),
    ).toBeVisible();
  }
  await expect(menu(page)).toBeHidden();
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole('button', { name: 'Menu' }).click();
  await menu(page).getByRole('link', { name: 'Glossary' }).click();
  await expect(page).toHaveURL('/glossary/');
});

const GIVE_LOG = {
  paste: (page) => page.getByLabel('Error or log').fill(TRACE),
  file: (page) =>
    page
      .getByLabel('Open a log file')
      .setInputFiles({ name: 'build.log', mimeType: 'text/plain', buffer: Buffer.from(TRACE) }),
};

for (const [source, giveLog] of Object.entries(GIVE_LOG)) {
  test(`Back returns to the diagnosis of a ${source}, which no address or request holds`, async ({
    page,
    context,
  }) => {
    const sent = [];
    context.on('request', (request) => sent.push(request.url() + request.postData()));
    await page.goto('/diagnose/');
    await giveLog(page);
    const cause = page.locator('[data-cause]');
    await cause.getByRole('heading').getByRole('link').click();
    await page.waitForURL('/errors/class-version-too-new/');
    await page.goBack();
    await expect(cause).toContainText('shop.Till');
    await expect(page.getByLabel('Error or log')).toHaveValue(source === 'paste' ? TRACE : '');
    await expect(page).toHaveURL('/diagnose/');
    expect(sent.filter((request) => request.includes('Till'))).toEqual([]);

    await page.goto('/errors/');
    await page.goto('/diagnose/');
    await expect(cause).toHaveCount(0);
  });
}

test("on a phone, a diagnosis's command and its Copy button stay inside their box", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/diagnose/');
  await page
    .getByLabel('Error or log')
    .fill(
      'java.lang.ClassNotFoundException: com.acme.billing.internal.reporting.QuarterlyStatementGenerator',
    );
  const box = page.locator('.suggestion').first();
  const overflow = await box.evaluate((element) =>
    [element, element.querySelector('pre')].map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth),
  );
  expect(overflow).toEqual([0, 0]);
});

test("in print a quiz stays on one sheet, and a diagram's arrows stay in the flow", async ({ page }) => {
  await page.emulateMedia({ media: 'print' });
  await page.goto('/learn/load-link-initialize/');
  await expect(page.locator('[data-quiz]').first()).toHaveCSS('break-inside', 'avoid');
  const position = await page
    .locator('.flow > li + li')
    .first()
    .evaluate((box) => getComputedStyle(box, '::before').position);
  expect(position).toBe('static');
});

test('on a phone, no line ends in the dash of an option', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const address of ['/learn/agents/', '/learn/access/', '/learn/finding-out/']) {
    await page.goto(address);
    const options = await page.evaluate(() =>
      [...document.querySelectorAll('main :is(p, li) > code, main .command')].flatMap((element) => {
        const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        const found = [];
        for (let node; (node = walker.nextNode());) {
          for (const { 0: name, index } of node.data.matchAll(/(?<!\S)--?[a-z][a-z-]{0,20}/gi)) {
            const range = new Range();
            range.setStart(node, index);
            range.setEnd(node, index + name.length);
            found.push({ name, lines: range.getClientRects().length });
          }
        }
        return found;
      }),
    );
    expect(options.length).toBeGreaterThan(5);
    expect(
      options.filter(({ lines }) => lines > 1),
      address,
    ).toEqual([]);
  }
});
