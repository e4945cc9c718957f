/** The channel that joins the socket.io servers of a cluster. */
export const GATEWAYS = 'gateways';

/** One socket.io server in one process. */
export interface Member {
  readonly id: string;
  /** The members of one group serve the same gateways. */
  readonly group: string;
}

/** A message between members, which the primary passes on unread. */
export interface Payload {
  readonly json: string;
  /** The key under which `json` holds each binary value, in base64. Absent if it has none. */
  readonly binaryKey?: string;
}

export type ToHub =
  | ({ type: 'join' } & Member)
  | { type: 'leave'; id: string }
  /** Without `to`, it is for every other member of the group. */
  | { type: 'publish'; from: Member; to?: string[]; payload: Payload }
  /** Says that a worker serves this port and path with an adapter that reaches no other process. */
  | { type: 'unshared'; workerId: number; port: number; path: string };

export type FromHub =
  | { type: 'members'; to: string; ids: string[] }
  | { type: 'delivery'; to: string; from: string; payload: Payload };
