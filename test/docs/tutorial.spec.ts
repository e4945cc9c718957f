import { describeWith } from '../support/binaries.js';
import { Page } from './pages.js';
import { TutorialReader } from './tutorial-reader.js';

const { path, text } = new Page('docs/tutorial.md');
const steps = text
  .split(/^## /m)
  .slice(1)
  .map((step) => [step.split('\n')[0], new Page(path, step).blocks] as const);

// Each step builds on those before it.
describeWith('curl', 'redis-server')('the tutorial', () => {
  const reader = new TutorialReader();
  const actions = { ts: reader.save, sh: reader.type, text: reader.see };
  beforeAll(() => reader.open());
  afterAll(() => reader.close());

  it('shows what the reader sees in every step after the first', () => {
    const blind = steps.filter(([, blocks]) => !blocks.some(({ lang }) => lang === 'text'));
    expect(blind.map(([title]) => title)).toEqual(['1. Create the app']);
  });

  it.each(steps)(
    '%s',
    async (title, blocks) => {
      // By then the app has all of its files, so this checks their types.
      reader.usesNestCompiler = title === steps.at(-1)[0];
      for (const { lang, text } of blocks) await actions[lang].call(reader, text);
    },
    180_000,
  );

  it('would fail if a command printed something else', async () => {
    await reader.type('echo 200 200');
    await expect(reader.see('200')).rejects.toThrow('But the reader saw:\n200 200');
  });
});
