import type { Address } from '../address.js';
import type { Paging } from '../browser-view.js';
import { byId, fill, fromTemplate, slot } from './dom.js';
import { count } from './format.js';
import { goTo, link } from './navigation.js';

/** Fills `#id` with the way to the other pages of `address`. It is hidden while there is only one. */
export function showPager(id: string, { page, pages, offset, size, total }: Paging, address: Address): void {
  const pager = byId(id);
  if (!pager.firstElementChild) pager.append(fromTemplate('pager'));
  pager.hidden = pages === 1;
  fill(pager, {
    range: `${count(offset + 1)}–${count(Math.min(offset + size, total))} of ${count(total)}`,
    pages: `of ${count(pages)}`,
  });
  const within = (wanted: number): number => Math.min(Math.max(1, wanted), pages);
  for (const [name, wanted] of Object.entries({
    first: 1,
    previous: page - 1,
    next: page + 1,
    last: pages,
  })) {
    // A link that leads nowhere stays a link, so that it keeps the focus.
    link(slot(pager, name), { ...address, page: within(wanted) });
    slot(pager, name).ariaDisabled = within(wanted) === page ? 'true' : null;
  }
  const input = slot(pager, 'page') as HTMLInputElement;
  // What somebody is typing stays until the page changes.
  if (input.defaultValue !== String(page) || document.activeElement !== input)
    input.value = input.defaultValue = String(page);
  input.onchange = () => goTo({ ...address, page: within(Number(input.value.replaceAll(/\D/g, ''))) });
}
