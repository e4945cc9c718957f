import { pagingOf, readPage } from './paging.js';

async function readSecondPage(data: string) {
  const items = Array.from({ length: 30 }, (_, id) => ({ id: String(id), data }));
  const limits = [];
  const read = async ({ limit, offset }) => limits.push(limit) && items.slice(offset, offset + limit);
  const ids = await readPage(pagingOf(items.length, 2, 5), read, ({ id }) => id);
  return { ids: ids.join(), limits };
}

it('reads a page of small items at once, and large ones a few at a time', async () => {
  expect(await readSecondPage('small')).toEqual({ ids: '5,6,7,8,9', limits: [1, 5] });
  expect(await readSecondPage('x'.repeat(2e6))).toEqual({ ids: '5,6,7,8,9', limits: [1, 2, 2, 1] });
});

it('gives the last page for one beyond it, and one page for nothing', () => {
  expect([pagingOf(51, 9), pagingOf(0, 9)]).toMatchObject([
    { page: 3, pages: 3, offset: 50 },
    { page: 1, pages: 1, offset: 0 },
  ]);
});
