import { checks, type Check, type Logger } from '@penstock/rate-limit/internal-base';

/** What can end a line, command a terminal or reverse the text after it. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const BEFORE_FRAME = /\n(?= {4}at )/;

/** Puts text on one line, with its control characters spelt as in JSON. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `escapeControls`, except that each frame of a stack keeps its own line. */
export function escapeAroundFrames(text: string): string {
  return text.split(BEFORE_FRAME).map(escapeControls).join('\n');
}

/** Escapes the names, topics and errors in every line, and drops a line that can't be written. */
export function safeLogger(logger: Logger): Logger {
  const at = (level: keyof Logger) => (message: string) => {
    try {
      logger[level](escapeAroundFrames(message));
    } catch (error) {
      if (Object(error).syscall !== 'write') throw error;
    }
  };
  return { log: at('log'), warn: at('warn'), error: at('error') };
}

const SILENT: Logger = { log() {}, warn() {}, error() {} };
const checkMethods = checks.withMethods<Logger>(
  'false, or an object with log, warn and error',
  'log',
  'warn',
  'error',
);

/** Checks the `logger` option. `false` gives a silent logger. */
export const checkLogger: Check<Logger> = (value, place) =>
  value === false ? SILENT : safeLogger(checkMethods(value, place));
