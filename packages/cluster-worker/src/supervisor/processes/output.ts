/**
 * Keeps the process alive when its output can't be written: the reader of a pipe has gone, the terminal has closed
 * or the disk is full. Node would raise that as an uncaught exception, at the next log line.
 */
export function ignoreOutputErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}
