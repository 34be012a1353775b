import { fstatSync } from 'node:fs';
import { hostPlatform, spelledOnDisk } from '../host/disk';
import { causeOf } from '../host/system-error';
import { fromNative } from '../paths/workspace-path';
import { printable } from './printable';

/** All that a command knows of the process that it runs in. */
export interface Terminal {
  /** The working directory, as a workspace path. */
  readonly folder: string;
  readonly hasColour: boolean;
  readInput(): Promise<Buffer>;
  print(output: string | Buffer): void;
  /** One line on standard error. */
  say(line: string): void;
  /** A line that the next one replaces; shown only on a terminal. Empty text clears it. */
  showProgress(text: string): void;
}

export function processTerminal(): Terminal {
  const { env } = process;
  // Node sets a stream up when it is first used, which a short run feels.
  const isTerminal = (descriptor: 1 | 2): boolean =>
    env.TERM !== 'dumb' &&
    (hostPlatform === 'windows' || fstatSync(descriptor).isCharacterDevice()) &&
    // It is undefined for a file or a pipe, whatever its type says.
    Boolean(streamOf(descriptor).isTTY);
  return {
    get folder() {
      return spelledOnDisk(fromNative(process.cwd(), hostPlatform));
    },
    get hasColour() {
      return !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : isTerminal(1));
    },
    async readInput() {
      const chunks: Buffer[] = [];
      for await (const chunk of process.stdin) chunks.push(chunk);
      return Buffer.concat(chunks);
    },
    print: (output) => void streamOf(1).write(output),
    say: (line) => void streamOf(2).write(`${printable(line)}\n`),
    showProgress(text) {
      if (isTerminal(2)) streamOf(2).write(`\r\x1b[K${text}`);
    },
  };
}

function streamOf(descriptor: 1 | 2): NodeJS.WriteStream {
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  if (!stream.listeners('error').includes(onWriteError)) stream.on('error', onWriteError);
  return stream;
}

/** A reader that has seen enough, as `head` soon has, is no error. */
function onWriteError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE' || error.code === 'EOF') return;
  process.stderr.write(`pathwise: Cannot write the output: ${causeOf(error)}.\n`);
  process.exit(2);
}
