import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { complaintsOf, describeWithChromium, expectText, launchChromium } from './chromium.js';
import { startApp } from './start-app.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const QUEUE = `mail/../ü #?&%41+{a}:${MARKUP}`;
const ID = `a/b?c#d&job=%2F+😀 ${MARKUP}`;
const SECRET = 'sk-job-987654';
const range = (length: number) => Array.from({ length }, (_, index) => index + 1);

describeWithChromium('the job browser', () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()), 120_000);
  afterAll(() => browser?.close());

  describe('on the embedded engine', () => describeJobBrowser(async () => undefined));
  describeWith('redis-server')('on BullMQ', () => describeJobBrowser(startRedis));

  function describeJobBrowser(startServer) {
    let redis, app, page, complaints;
    const answers: Promise<string>[] = [];

    const call = async (method: string, ...args: unknown[]) => {
      const body = JSON.stringify([method, QUEUE, ...args]);
      const headers = { 'content-type': 'application/json' };
      expect((await fetch(`${app.address}/jobs`, { method: 'POST', headers, body })).status).toBe(201);
    };
    const reaches = (counts: object) =>
      eventually(async () =>
        expect((await app.view()).jobs.queues.find(({ name }) => name === QUEUE).counts).toMatchObject(
          counts,
        ),
      );
    const urlOf = (fields: object) =>
      `${app.address}/ops?token=right#${new URLSearchParams({ queue: QUEUE, ...fields })}`;
    const section = (name: string) => page.getByRole('region', { name, exact: true });
    const follow = (name: string | RegExp) => page.getByRole('link', { name, exact: true }).press('Enter');
    const press = (name: string | RegExp) => page.getByRole('button', { name }).press('Enter');
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    const expectIds = (ids: string[]) =>
      eventually(async () =>
        expect(await section('Jobs').getByRole('rowheader').getByRole('link').allInnerTexts()).toEqual(ids),
      );
    /** The dialog opens on its safe button, and the other one is next. */
    async function confirm(question: RegExp) {
      await expectText(page.getByRole('dialog'), question);
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
    }

    beforeAll(async () => {
      redis = await startServer();
      app = await startApp('job-browser', { TEST_QUEUE: QUEUE, ...(redis && { TEST_REDIS: redis.url }) });
      page = await browser.newPage();
      complaints = complaintsOf(page);
      page.on('response', (response) => answers.push(response.text().catch(() => '')));

      const logs = [...range(100).map(String), `${MARKUP} used ${SECRET}`, 'Cookie: sid=987654'];
      await call(
        'addMany',
        range(8).map((n) => ({ data: {}, id: `done-${n}` })),
      );
      await reaches({ waiting: 0, active: 0 });
      await call('add', { apiKey: SECRET, error: MARKUP, logs }, { id: ID, attempts: 2, backoffMs: 0 });
      await call('addMany', [
        { id: 'sent', data: { logs: ['got tok-of-the-result'] } },
        { id: 'stuck', data: { hangs: true } },
        { id: 'later', data: {}, delayMs: '1h' },
      ]);
      await reaches({ waiting: 0, active: 1, failed: 1 });
      await call('pause');
      await call(
        'addMany',
        range(60).map((n) => ({ data: { n }, id: `w${n}` })),
      );
      await Promise.all(
        range(30).map((n) => call('schedule', `s${n}`, { everyMs: `${n}d`, data: { apiKey: SECRET } })),
      );
    }, 120_000);

    afterAll(async () => {
      await page?.close();
      await app?.process.kill();
      await redis?.stop();
    });

    it('opens a queue by keyboard, with its chart and its oldest waiting job', async () => {
      await page.goto(`${app.address}/ops?token=right`);
      await follow('Queues');
      await section('Workers').waitFor({ state: 'hidden' });
      await follow(QUEUE);
      await page.getByRole('heading', { name: QUEUE }).waitFor();
      expect([await focused(), await page.title()]).toEqual([QUEUE, `${QUEUE} · Penstock`]);
      await page.getByRole('img', { name: /: 9 completed and 1 failed$/ }).waitFor();
      await expectText(page.getByRole('main'), /Oldest waiting\s+(<\s)?[1-9]\d*\s(s|min).*\s+of 60 waiting/);
      const { values } = await app.scrape();
      expect(values[`penstock_jobs_oldest_waiting_seconds{name="${QUEUE}"}`]).toBeGreaterThan(0);
    });

    it('pages through a state, and goes back and forward', async () => {
      const ids = range(60).map((n) => `w${n}`);
      await expectIds(ids.slice(0, 25));
      await follow('Next page');
      await expectIds(ids.slice(25, 50));
      await page.keyboard.press('Enter');
      await expectIds(ids.slice(50));
      expect([page.url(), await focused()]).toEqual([urlOf({ state: 'waiting', page: 3 }), 'Next page']);

      await follow('Delayed 1');
      await expectIds(['later']);
      await page.goBack();
      await expectIds(ids.slice(50));
      await page.getByRole('textbox', { name: 'Page' }).fill('2');
      await page.keyboard.press('Enter');
      await expectIds(ids.slice(25, 50));
      await page.goBack();
      await expectIds(ids.slice(50));
      await page.goForward();
      await expectIds(ids.slice(25, 50));
    });

    it('finds a job by its id, and shows all of it again from its address', async () => {
      await page.getByRole('textbox', { name: 'Job id' }).fill(ID);
      await page.keyboard.press('Enter');
      await page.getByRole('heading', { name: ID }).waitFor();
      await page.reload();

      await expectText(
        page.getByRole('main'),
        /Attempts\s+2\s+the last took[^]*Added[^]*Started[^]*Finished/,
      );
      await expectText(section('Error'), `TypeError: ${MARKUP}`);
      await expectText(section('Error'), /Caused by\s+Error: \[hidden\] was refused/);
      await expectText(section('Data'), '"apiKey": "[hidden]"');
      await expectText(section('Progress'), '"percent": 50');
      await expectText(section('Logs'), `${MARKUP} used [hidden]\nCookie: [hidden]`);
      await follow('First page');
      await expectText(section('Logs'), /\n1\n2\n3\n/);

      await page.goto(urlOf({ job: 'sent' }));
      await expectText(section('Result'), /"sent": true,\s+"token": "\[hidden\]"/);
      await page.goto(urlOf({ job: MARKUP }));
      await expectText(page.getByRole('main'), `has no job with the id “${MARKUP}”`);
    });

    it("lists another role's cron and the schedules, with their next runs", async () => {
      await follow('Schedules');
      await expectText(
        section('Schedules'),
        /yearly[^]*0 0 1 1 \*\s+Asia\/Tokyo\s+in [^]*(31 Dec|1 Jan) 2\d{3}/,
      );
      await expectText(section('Schedules'), /s1, and 29 later schedules\s+every 1\sd\s+in (23\sh|1\sd)/);
      await follow(QUEUE);
      await follow('Last page');
      await expectText(section('Jobs'), /26–30 of 30[^]*s26\s+{ "apiKey": "\[hidden\]" }\s+every 26\sd/);
      await page.getByRole('textbox', { name: 'Schedule id' }).fill(' s7');
      await page.keyboard.press('Enter');
      await expectText(section('Jobs').getByRole('table'), /Next run\s+s7\s[^{]*{[^{]*$/);
    });

    it('holds the rows still while the keyboard is on one', async () => {
      await page.goto(urlOf({ state: 'delayed' }));
      await section('Jobs').getByRole('link', { name: 'later' }).press('Tab');
      await call('add', {}, { id: 'sooner', delayMs: '30m' });
      await page.getByRole('link', { name: 'Delayed 2' }).waitFor();
      await expectIds(['later']);
      await page.getByRole('textbox', { name: 'Job id' }).focus();
      await expectIds(['sooner', 'later']);
    });

    it('fits a phone in every view', async () => {
      await page.setViewportSize({ width: 340, height: 700 });
      const views = [
        [{ state: 'failed' }, 'Clear failed'],
        [{ job: ID }, 'Caused by'],
        [{ view: 'schedules' }, 's25'],
        [{ job: 'x'.repeat(200) }, 'no such job'],
      ] as const;
      for (const [fields, text] of views) {
        await page.goto(urlOf(fields));
        await expectText(page.getByRole('main'), text);
        expect([text, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([text, 340]);
        expect(await page.locator('img').count()).toBe(0);
      }
      await page.setViewportSize({ width: 1200, height: 800 });
    });

    it('cancels a running job and a waiting one, and removes a finished one', async () => {
      await page.goto(urlOf({ state: 'active' }));
      await press(/^Cancel .* stuck$/);
      await confirm(/“stuck” is told to stop/);
      await reaches({ active: 0, failed: 2 });

      await page.goto(urlOf({ job: 'w1' }));
      await press(/^Cancel .* w1$/);
      await confirm(/“w1” is removed/);
      await expectIds(range(25).map((n) => `w${n + 1}`));

      await follow('Completed 5');
      await press(/^Remove .* sent$/);
      await confirm(/Remove this job\?/);
      await reaches({ waiting: 59, completed: 4 });
      await eventually(async () => expect(await focused()).toBe('Jobs'));
    });

    it('clears a state and retries all only after a yes, and retries one job at once', async () => {
      await follow('Waiting 59');
      for (const key of ['Escape', 'Enter']) {
        await press('Clear waiting');
        await page.keyboard.press(key);
      }
      await press('Clear waiting');
      await confirm(/has 59 waiting jobs now/);
      await page.getByText('Removed 59 jobs.').waitFor();

      await follow('Failed 2');
      await press(/^Retry .* stuck$/);
      await expectIds([ID]);
      await press('Retry all');
      await confirm(/has 1 failed job now/);
      await page.getByText('Retried 1 job.').waitFor();
      await reaches({ waiting: 2, delayed: 2, completed: 4, failed: 0 });
    });

    it('was never sent a secret, and broke no policy', async () => {
      const sent = (await Promise.all(answers)).join();
      expect(sent).toContain('got [hidden]');
      expect(sent).not.toMatch(/987654|tok-of-the-result/);
      expect(complaints).toEqual([]);
    });
  }
});
