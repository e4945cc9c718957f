import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually } from '#support/eventually';
import {
  complaintsOf,
  describeWithChromium,
  expectText,
  hasOrangeAboveAxis,
  launchChromium,
} from './chromium.js';
import { startApp } from './start-app.js';

const MARKUP = '<img src=x onerror=alert(1)>';

describeWithChromium('the dashboard in a browser, on a Fastify cluster under a global prefix', () => {
  let app, browser, page, complaints;
  const requested: string[] = [];

  const section = (name: string) => page.getByRole('region', { name });
  const row = (name: string, hasText: string) => section(name).getByRole('row').filter({ hasText });

  beforeAll(async () => {
    app = await startApp('app', { PLATFORM: 'fastify' });
    browser = await launchChromium();
    page = await browser.newPage();
    page.on('request', (request) => requested.push(request.url()));
    complaints = complaintsOf(page);
    await page.goto(`${app.address}/ops?token=right`);
  }, 120_000);

  afterAll(async () => {
    await browser?.close();
    await app?.process.kill();
  });

  it('says what is empty, and lists every worker with its vitals and the leader', async () => {
    await section('Budgets').getByText('No calls in the last five minutes').waitFor();
    await section('Most refused').getByText('Nobody was refused').waitFor();
    for (const name of ['web-1', 'web-2', 'plain-1']) {
      await expectText(row('Workers', name), /pid \d+\s+ready\s+0\s+[1-9]\d* MiB\s+[\d.]+\sm?s/);
    }
    await expectText(section('Workers'), /On this machine\. The leader is web-[12]\./);
  });

  it("draws both workers' refusals, shows a key of markup as text, and resets it by keyboard", async () => {
    const path = `/search?user=${encodeURIComponent(MARKUP)}`;
    expect(await app.statuses(path, 8)).toEqual([200, 200, 429, 429, 429, 429, 429, 429]);

    await expectText(page.getByRole('article').filter({ hasText: 'search' }), /2 allowed\s+6 refused/);
    await eventually(async () =>
      expect(await page.locator('canvas').evaluate(hasOrangeAboveAxis)).toBe(true),
    );
    await expectText(row('Most refused', MARKUP), /search\s+6/);
    expect(await page.locator('img').count()).toBe(0);

    await page.getByRole('button', { name: `Reset ${MARKUP} in search` }).press('Enter');
    await section('Most refused').getByText('Nobody was refused').waitFor();
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Most refused');
    expect(await app.statuses(path, 2)).toEqual([200, 200]);
  });

  it('never gets an API key, and still resets one', async () => {
    const options = { headers: { 'x-api-key': 'sk-live-0123456789' } };
    expect(await app.statuses('/partner', 2, options)).toEqual([200, 429]);
    await row('Most refused', 'sha256:').waitFor();
    expect(JSON.stringify(await app.view())).not.toContain('0123456789');

    await row('Most refused', 'sha256:').getByRole('button').click();
    await section('Most refused').getByText('Nobody was refused').waitFor();
    expect(await app.statuses('/partner', 1, options)).toEqual([200]);
  });

  it('shows a failed job as text and without its secret, and retries it', async () => {
    await app.addJob({ id: 'first', error: `${MARKUP} refused sk-job-987654`, apiKey: 'sk-job-987654' });
    await section('Failed jobs').getByText(`Error: ${MARKUP} refused [hidden]`).first().click();
    await expectText(section('Failed jobs'), /"apiKey": "\[hidden\]"/);
    expect(await page.content()).not.toContain('987654');
    expect(await page.locator('img').count()).toBe(0);

    await app.addJob({ id: 'mended' });
    await page.getByRole('button', { name: 'Retry import first' }).click();
    await section('Failed jobs').getByText('No failed jobs').waitFor();
    await expectText(row('Queues', 'import'), /0\s+0\s+0\s+2\s+0/);
  });

  it('pauses and resumes a queue, and keeps the focus on its button', async () => {
    await page.getByRole('button', { name: 'Pause import' }).press('Enter');
    await page.getByText('Running, with 1 paused queue').waitFor();
    await app.addJob({ id: 'held' });
    await expectText(row('Queues', 'import'), /paused\s+1\s+0\s+0\s+2\s+0/);
    await page.keyboard.press('Enter');
    await expectText(row('Queues', 'import'), /import\s+0\s+0\s+0\s+3\s+0/);
  });

  it('gives refused and shed calls as shares of all calls', async () => {
    const overload = { isOverloaded: true, shed: 70, allowed: 20, rates: [70] };
    const json = {
      ...(await app.view()),
      times: [1],
      total: { allowed: [20], refused: [10] },
      budgets: [],
      overload,
    };
    const other = await browser.newPage();
    await other.route(/\/data/, (route) => route.fulfill({ json }));
    await other.goto(`${app.address}/ops?token=right`);
    await expectText(
      other.getByRole('main'),
      /overloaded[^]*10\/s\s+10% of calls\s+Shed\s+70\/s\s+70% of calls/,
    );
    await other.close();
  });

  it('fits a phone, and follows the dark theme', async () => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.setViewportSize({ width: 340, height: 700 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(async () => expect(await background()).not.toBe(light));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);

    await page.getByRole('button', { name: 'Use the light theme' }).click();
    expect(await background()).toBe(light);
    await page.setViewportSize({ width: 1200, height: 800 });
  });

  it('has asked for nothing but its own routes, broken no policy and spent no budget', async () => {
    const routes = ['', '/data', '/actions'].map((route) => `${app.address}/ops${route}?token=right`);
    expect(new Set(requested)).toEqual(new Set(routes));
    expect(complaints).toEqual([]);
    expect((await app.scrape()).values).toMatchObject({
      'penstock_rate_limit_decisions_total{budget="(module)",outcome="allowed"}': 0,
      'penstock_rate_limit_decisions_total{budget="(module)",outcome="refused"}': 0,
    });
  });

  it('runs under a policy that refuses markup from a string, and any other style', async () => {
    const insertMarkup = page.evaluate(() => (document.body.innerHTML = '<b>'));
    await expect(insertMarkup).rejects.toThrow(/TrustedHTML/);
    await expect(page.addStyleTag({ content: 'body { color: red }' })).rejects.toThrow(
      /Content Security Policy/,
    );
  });

  it('takes no action from another site, even one that has the address and that CORS allows', async () => {
    const site = createServer((_, response) => response.end('Another site')).listen(0, '127.0.0.1');
    await once(site, 'listening');
    const other = await browser.newPage();
    try {
      await other.goto(`http://127.0.0.1:${site.address().port}`);
      const status = await other.evaluate(async (address) => {
        const headers = { 'x-penstock-action': '{"type":"pause","name":"import"}' };
        return (await fetch(`${address}/ops/actions?token=right`, { method: 'POST', headers })).status;
      }, app.address);
      expect(status).toBe(403);
      expect((await app.view()).jobs.queues).toMatchObject([{ name: 'import', isPaused: false }]);
    } finally {
      await other.close();
      site.close();
    }
  });

  it('goes on through a reload, which it does not hold up, and keeps its figures', async () => {
    const before = await app.view();
    app.process.child.kill('SIGHUP');
    await app.process.waitForOutput(/All reloaded/, 55_000);

    for (const { name, pid } of (await app.view()).workers) {
      expect(before.workers.map((worker) => worker.pid)).not.toContain(pid);
      await expectText(row('Workers', name), `pid ${pid}`);
    }
    await expectText(page.getByRole('article').filter({ hasText: 'search' }), /4 allowed\s+6 refused/);
    await expectText(page.getByRole('banner'), 'Live');
  });

  it('says when the server has gone, and comes back with a new one on Express', async () => {
    await app.process.kill();
    await expectText(page.getByRole('alert'), /not answering\. These figures are from \d\d:\d\d:\d\d/);

    await app.startAgain({ PLATFORM: 'express', ALONE: '1' });
    await row('Workers', 'worker-1').waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
    await page.goto(`${app.address}/ops/?token=right`);
    await expectText(section('Workers'), 'The leader is worker-1.');
  });
});
