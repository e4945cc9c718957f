/** What a database holds under one id. */
export interface StoredRecord<Version> {
  /** The text that was last written, or `''` for a record that `clear` has emptied. */
  readonly data: string;
  /** Anything that tells this write from every other write of the id, such as a CAS token. */
  readonly version: Version;
}

/** A record to write, provided that nobody has written it since it was read. */
export interface RecordChange<Version> {
  readonly id: string;
  /** As it was read; `undefined` if there was no record, and then there must still be none. */
  readonly version: Version | undefined;
  /** One line of ASCII text. */
  readonly data: string;
  /** From this time on, by the clock of `read`, the database may remove the record. Whole and finite. */
  readonly expiresAt: number;
}

/** The records that exist, by id, and the time when they were read, in whole Unix milliseconds. */
export interface RecordSnapshot<Version> {
  readonly now: number;
  readonly records: ReadonlyMap<string, StoredRecord<Version>>;
}

/**
 * What a `RecordStore` needs from a database: to read records, and to write them unless they have changed.
 *
 * An id is at most 200 characters of lower-case ASCII, without spaces or quotes, so any collation keeps ids
 * apart. Changes come sorted by id, so that writers take their locks in one order. A method that rejects is
 * never tried again, since it may have taken effect.
 */
export interface RecordAdapter<Version = unknown> {
  /** For log lines, such as `'postgres'`. */
  readonly name: string;
  /** True only if the database keeps every record until it expires. The store then has leases. */
  readonly durable: boolean;
  read(ids: readonly string[]): Promise<RecordSnapshot<Version>>;
  /** Makes each change whose version still holds, and returns the ids of those that it made. */
  write(changes: readonly RecordChange<Version>[]): Promise<Iterable<string>>;
  /** Makes all of the changes, or else none and returns false. It makes shared limits atomic. */
  writeAll?(changes: readonly RecordChange<Version>[]): Promise<boolean>;
  /** Removes or empties the records whose id starts with `prefix`, which ends at an id's first or second `/`. */
  clear(prefix: string): Promise<void>;
  /** Removes some expired records, and returns true if more may be left. For a database with no expiry of its own. */
  sweep?(): Promise<boolean>;
  /** Whether an error of the driver says that the credentials are wrong or don't suffice. */
  deniesAccess?(error: unknown): boolean;
  /** @internal What to change, if an error of the driver says that the set-up can never work. */
  fixFor?(error: unknown): string | undefined;
  /** @internal Rejects for a fault of the set-up that one read and one write wouldn't show. */
  verify?(): Promise<void>;
  /** @internal Those of these records that nobody has locked. A write that meets a lock must give up quickly. */
  findUnlocked?(ids: readonly string[]): Promise<string[]>;
  /** Undoes what the adapter set up. It leaves the user's client open. */
  close?(): void | Promise<void>;
}
