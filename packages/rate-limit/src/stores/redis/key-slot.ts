const SLOTS = 16_384;

/** CRC-16/XMODEM of each byte. */
const CRC = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1;
  return crc;
});

const addByte = (crc: number, byte: number): number => ((crc << 8) & 0xffff) ^ CRC[(crc >> 8) ^ byte];

/** A key's slot on Redis Cluster. It comes from what stands in the first braces, or else from the whole key. */
export function slotOf(key: string): number {
  const open = key.indexOf('{');
  const close = open < 0 ? -1 : key.indexOf('}', open);
  const [start, end] = close > open + 1 ? [open + 1, close] : [0, key.length];
  let crc = 0;
  for (let i = start; i < end; i++) {
    const code = key.charCodeAt(i);
    if (code > 0x7f) return Buffer.from(key.slice(i, end)).reduce(addByte, crc) % SLOTS;
    crc = addByte(crc, code);
  }
  return crc % SLOTS;
}
