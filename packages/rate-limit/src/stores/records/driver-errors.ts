import { messageOf } from '../../base/diagnostics/penstock-error.js';

const BAD_CERTIFICATE =
  /^(CERT_|UNABLE_TO_(VERIFY|GET_ISSUER)|ERR_TLS_CERT_ALTNAME)|SELF_SIGNED_CERT|ALERT_(CERTIFICATE_|BAD_CERT|UNKNOWN_CA)/;
/** A code of Node's, or OpenSSL's words for it. */
const NO_COMMON_PROTOCOL =
  /wrong.version.number|packet.length.too.long|SSL.*(unsupported.protocol|alert.protocol.version)/i;
const DEEPEST_CAUSE = 5;

export const CHECK_TLS = "Make the client's TLS options match the server's.";
export const CLOSE_STORE_FIRST = 'Close the store before you end its client.';
export const CHECK_TABLE =
  'Give the store a "table" of its own, with the columns and the key that docs/reference/databases.md shows.';
export const CREATE_TABLE =
  'Create the table as docs/reference/databases.md shows, or leave "createTable" on.';

/** The fix for an error that any driver may give, and that waiting can't cure. */
export function fixForClient(error: unknown): string | undefined {
  for (let cause = error, depth = 0; cause && depth < DEEPEST_CAUSE; depth++) {
    const code = String(Object(cause).code);
    if (BAD_CERTIFICATE.test(code)) return "Check the certificates, and the CA in the client's TLS options.";
    if (NO_COMMON_PROTOCOL.test(`${code} ${messageOf(cause)}`)) return CHECK_TLS;
    cause = Object(cause).cause;
  }
  // A driver that speaks HTTP reports a network failure as a TypeError, as fetch does.
  const isNetwork = Object(error).cause !== undefined || /fetch/i.test(messageOf(error));
  if (Object(error).name !== 'TypeError' || isNetwork) return undefined;
  return "Check that it was given the driver's own client, and that client's options.";
}
