import { Line, type Spot } from '@penstock/rate-limit/internal';
import { sizeOf } from '../messaging/payload.js';
import { MAX_WAITING_SIZE, queueFull, type Letter } from './endpoint.js';

/** The letters that wait for a worker or a role, in order. */
export class Mailbox {
  readonly #line = new Line<Letter>();
  #size = 0;

  constructor(
    private readonly owner: string,
    private readonly maxLetters: number,
  ) {}

  get first(): Letter | undefined {
    return this.#line.first;
  }

  add(letter: Letter): void {
    const isFull = this.#line.size >= this.maxLetters || this.#size + sizeOf(letter.body) > MAX_WAITING_SIZE;
    if (isFull) throw queueFull(this.owner);
    const spot = this.#line.join(letter);
    this.#size += sizeOf(letter.body);
    if (letter.id !== undefined) letter.sender.queued.set(letter.id, () => this.#withdraw(spot));
  }

  take(): Letter | undefined {
    const letter = this.#line.shift();
    if (letter) this.#forget(letter);
    return letter;
  }

  #withdraw(spot: Spot<Letter>): void {
    if (this.#line.leave(spot)) this.#forget(spot.item);
  }

  #forget({ sender, id, body }: Letter): void {
    this.#size -= sizeOf(body);
    if (id !== undefined) sender.queued.delete(id);
  }
}
