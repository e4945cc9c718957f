import { LateEventReader, type Entry } from './late-event-reader.js';

it('finds, once each, the events that were committed after later ones', async () => {
  const entries = (ids: number[]) => ids.map((id): Entry => [String(id), []]);
  let visible = [1, 4];
  const readAfter = async (cursor: string) =>
    entries(visible.filter((id) => id > Number(cursor)).slice(0, 2));
  const lateEvents = new LateEventReader('0', readAfter);

  expect(await lateEvents.find(entries([1, 4]), '4', 0)).toEqual([]);
  visible = [1, 2, 4];
  expect(await lateEvents.find([], '4', 100)).toEqual(entries([2]));
  visible = [1, 2, 3, 4];
  expect(await lateEvents.find([], '4', 500)).toEqual([]);
  expect(lateEvents.hasRangesToReread).toBe(true);
  expect(await lateEvents.find([], '4', 1000)).toEqual(entries([3]));
  expect(lateEvents.hasRangesToReread).toBe(false);
});
