import { formatAddress, parseAddress, type Address } from '../address.js';
import { write } from './dom.js';

export function currentAddress(): Address {
  return parseAddress(location.hash.slice(1));
}

export function goTo(address: Address): void {
  location.hash = formatAddress(address);
}

/** An ordinary link, so the browser's history, new tabs and "copy link" all work. */
export function link(anchor: HTMLElement, address: Address, text?: string): void {
  anchor.setAttribute('href', `#${formatAddress(address)}`);
  if (text !== undefined) write(anchor, text);
}

export function markCurrent(anchor: HTMLElement, isCurrent: boolean): void {
  anchor.ariaCurrent = isCurrent ? 'page' : null;
}
