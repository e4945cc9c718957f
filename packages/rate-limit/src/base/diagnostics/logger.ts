/** Where Penstock writes its log lines. Nest's `Logger` and the console both fit. */
export interface Logger {
  log(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

export const consoleLogger: Logger = {
  log: (message) => write('log', process.stdout, message),
  warn: (message) => write('warn', process.stderr, message),
  error: (message) => write('error', process.stderr, message),
};

/** The console ignores only the first failed write to a closed pipe. The next would end the process. */
function write(level: keyof Logger, stream: NodeJS.WriteStream, message: string): void {
  if (!stream.listeners('error').includes(ignore)) {
    stream.on('error', ignore);
    // The error comes within this turn. Whether the app's own output may fail is for the app to say.
    setImmediate(() => stream.off('error', ignore));
  }
  console[level](`[Penstock] ${message}`);
}

function ignore(): void {}
