/** Counts the store's calls, so that a stamp tells how long ago a row was used, in 30 bits. */
export const nextTick = (tick: number): number => (tick + 2) & 0x3ffffffe;

/** A row's last use. Ticks are even, which leaves the lowest bit to say that the call was refused. */
export const stampOf = (tick: number, refused: boolean): number => tick | Number(refused);

export const wasRefused = (stamp: number): boolean => (stamp & 1) === 1;

export const ticksSince = (stamp: number, tick: number): number => (tick - (stamp & ~1)) & 0x3fffffff;
