import type { RecordAdapter, RecordChange, RecordSnapshot } from './record-adapter.js';
import { RecordContent } from './record-content.js';

/** Something to do to a few records at once. It runs again, on fresh records, if another process wrote first. */
export interface Operation<Result = unknown> {
  /** The record of the key or lease, then those that it shares with other keys. */
  readonly ids: readonly string[];
  /** Changes the records, given in the order of `ids`, in place. */
  run(records: readonly RecordContent[], now: number): Result;
  /** The operation that undoes, for the run that gave `result`, the change to the shared record `ids[index]`. */
  undo?(index: number, result: Result): Operation | undefined;
}

export type OperationResult =
  | { readonly status: 'done'; readonly result: unknown }
  | { readonly status: 'failed'; readonly error: unknown }
  | { readonly status: 'conflict'; readonly undos: readonly Operation[] };

/** One attempt at a batch of operations: they run in order on one snapshot, and what they changed is written. */
export class BatchAttempt {
  readonly #open = new Map<string, RecordContent>();
  /** In the order of their ids. */
  readonly #changes: RecordChange<unknown>[] = [];
  /** The records on which the operations have not taken effect: after the writes, those with a conflict. */
  readonly #unwritten = new Set<string>();

  constructor(
    private readonly adapter: RecordAdapter,
    private readonly snapshot: RecordSnapshot<unknown>,
  ) {}

  async run(operations: readonly Operation[]): Promise<OperationResult[]> {
    const outcomes = operations.map((operation) => this.#run(operation));
    this.#findChanges();
    if (this.#unwritten.size === 0) return outcomes;

    const multiRecord = operations.filter(({ ids }) => ids.length > 1);
    await (this.adapter.writeAll ? this.#writeAtomically(multiRecord) : this.#writeSharedFirst(multiRecord));
    if (this.#unwritten.size === 0) return outcomes;
    return outcomes.map((outcome, i) => this.#review(operations[i], outcome));
  }

  #run(operation: Operation): OperationResult {
    try {
      const records = operation.ids.map((id) => this.#content(id));
      return { status: 'done', result: operation.run(records, this.snapshot.now) };
    } catch (error) {
      return { status: 'failed', error };
    }
  }

  #content(id: string): RecordContent {
    const { now, records } = this.snapshot;
    let content = this.#open.get(id);
    if (!content) this.#open.set(id, (content = RecordContent.decode(id, records.get(id)?.data ?? '', now)));
    return content;
  }

  #findChanges(): void {
    const { now, records } = this.snapshot;
    for (const id of [...this.#open.keys()].sort()) {
      const { data, expiresAt } = (this.#open.get(id) as RecordContent).encode(now);
      const before = records.get(id);
      if (data === (before?.data ?? '')) continue;
      this.#unwritten.add(id);
      this.#changes.push({ id, version: before?.version, data, expiresAt });
    }
  }

  async #writeAtomically(multiRecord: readonly Operation[]): Promise<void> {
    const multiRecordIds = new Set(multiRecord.flatMap(({ ids }) => ids));
    const together = this.#changes.filter(({ id }) => multiRecordIds.has(id));
    const [written] = await Promise.all([
      together.length === 0 || this.adapter.writeAll?.(together),
      this.#write((id) => !multiRecordIds.has(id)),
    ]);
    for (const id of multiRecordIds) {
      if (written) this.#unwritten.delete(id);
      else this.#unwritten.add(id);
    }
  }

  /** With no transaction, a key's record is written last, so only shared counters ever need undoing. */
  async #writeSharedFirst(multiRecord: readonly Operation[]): Promise<void> {
    const sharedIds = new Set(multiRecord.flatMap(({ ids }) => ids.slice(1)));
    await this.#write((id) => sharedIds.has(id));
    const conflicted = multiRecord.filter(({ ids }) => ids.slice(1).some((id) => this.#unwritten.has(id)));
    const withheld = new Set(conflicted.map(({ ids }) => ids[0]));
    await this.#write((id) => !sharedIds.has(id) && !withheld.has(id));
  }

  async #write(includes: (id: string) => boolean): Promise<void> {
    const changes = this.#changes.filter(({ id }) => includes(id));
    if (changes.length === 0) return;
    for (const id of await this.adapter.write(changes)) this.#unwritten.delete(id);
  }

  #review(operation: Operation, outcome: OperationResult): OperationResult {
    const { ids } = operation;
    if (outcome.status !== 'done' || !ids.some((id) => this.#unwritten.has(id))) return outcome;
    const undos = ids.flatMap((id, index) => {
      const written = index > 0 && !this.#unwritten.has(id);
      return (written && operation.undo?.(index, outcome.result)) || [];
    });
    return { status: 'conflict', undos };
  }
}
