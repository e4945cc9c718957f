import { randomUUID } from 'node:crypto';
import { types } from 'node:util';
import type { Payload } from '../../supervisor/gateways/protocol.js';

/** No client can guess it, so no data that a client has sent is taken for binary. */
const BINARY_KEY = randomUUID();

/** Keeps what socket.io itself would send to a client: JSON, and binary values at any depth. */
export function toPayload(message: unknown): Payload {
  let binaryKey: string | undefined;
  const packed = (value: unknown): unknown => {
    const bytes = bytesOf(value);
    return bytes ? { [(binaryKey = BINARY_KEY)]: bytes.toString('base64') } : value;
  };
  // A replacer sees a Buffer only after its slow `toJSON`, so binary values are replaced in their parent.
  const json = JSON.stringify(message, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || !Object.values(value).some(bytesOf)) return value;
    if (Array.isArray(value)) return value.map(packed);
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, packed(each)]));
  });
  return { json, binaryKey };
}

/** Each binary value becomes a `Buffer`. */
export function fromPayload({ json, binaryKey }: Payload): unknown {
  if (binaryKey === undefined) return JSON.parse(json);
  return JSON.parse(json, (_key, value) =>
    typeof value?.[binaryKey] === 'string' ? Buffer.from(value[binaryKey], 'base64') : value,
  );
}

function bytesOf(value: unknown): Buffer | undefined {
  if (typeof value !== 'object') return undefined;
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return types.isArrayBuffer(value) ? Buffer.from(value) : undefined;
}
