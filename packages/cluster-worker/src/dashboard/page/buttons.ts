import type { Action } from '../view.js';
import { byId, slot, write, type Tone } from './dom.js';
import { perform, HttpError } from './server.js';

const TOAST_MS = 5000;
let toastTimer: number | undefined;

/** Fires on `document` once an action has changed something. */
export const ACTED = 'penstock:acted';

/** Gives a row's button its action. `label` names it for a screen reader, and `done` is said afterwards. */
export function bind(row: HTMLElement, action: Action, words: { label: string; done: string }): void {
  const button = slot(row, 'action');
  button.ariaLabel = words.label;
  button.onclick = async () => {
    // Not `disabled`, which would take the focus away.
    if (button.ariaDisabled === 'true') return;
    button.ariaDisabled = 'true';
    try {
      await perform(action);
      toast(words.done);
    } catch (error) {
      toast(
        error instanceof HttpError ? error.message : 'The server gave no answer, so that may not be done.',
        'bad',
      );
    }
    button.ariaDisabled = null;
    document.dispatchEvent(new Event(ACTED));
  };
}

function toast(message: string, tone?: Tone): void {
  write(byId('toast'), message, tone);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => write(byId('toast'), ''), TOAST_MS);
}
