import type { Action } from '../view.js';
import { byId, fill, slot, write, type Tone } from './dom.js';
import { perform, HttpError } from './server.js';

const TOAST_MS = 5000;
/** An action that takes longer says that it is under way. */
const SLOW_ACTION_MS = 500;
let toastTimer: number | undefined;

/** Fires on `document` once an action has changed something. */
export const ACTED = 'penstock:acted';

type Question = Record<'title' | 'text' | 'yes', string>;

interface ButtonOptions {
  /** Names the button for a screen reader. */
  label: string;
  /** Asked before the action. */
  question?: Question;
  /** Said afterwards. Default: what the server says. */
  done?: string;
  onDone?(): void;
}

export function bind(button: HTMLElement, action: Action, options: ButtonOptions): void {
  button.ariaLabel = options.label;
  button.onclick = async () => {
    // Not `disabled`, which would take the focus away.
    if (button.ariaDisabled === 'true') return;
    if (options.question && !(await isConfirmed(options.question))) return;
    button.ariaDisabled = 'true';
    await act(action, options);
    button.ariaDisabled = null;
    document.dispatchEvent(new Event(ACTED));
  };
}

async function act(action: Action, { done, onDone }: ButtonOptions): Promise<void> {
  const slow = setTimeout(() => toast('Working on it…', undefined, 'until the next'), SLOW_ACTION_MS);
  try {
    const answer = await perform(action);
    toast(done ?? answer);
    onDone?.();
  } catch (error) {
    const isAnswered = error instanceof HttpError;
    toast(isAnswered ? error.message : 'The server gave no answer, so that may not be done.', 'bad');
  }
  clearTimeout(slow);
}

/** The safe button has the focus, and Escape says no. */
function isConfirmed(question: Question): Promise<boolean> {
  const dialog = byId('question') as HTMLDialogElement;
  fill(dialog, question);
  for (const answer of ['yes', 'no']) slot(dialog, answer).onclick = () => dialog.close(answer);
  dialog.returnValue = 'no';
  dialog.showModal();
  return new Promise((resolve) => {
    // The event comes a frame late, so it may be that of the question before.
    dialog.onclose = () => dialog.open || resolve(dialog.returnValue === 'yes');
  });
}

function toast(message: string, tone?: Tone, stays?: 'until the next'): void {
  write(byId('toast'), message, tone);
  clearTimeout(toastTimer);
  if (!stays) toastTimer = setTimeout(() => write(byId('toast'), ''), TOAST_MS);
}
