import type { Frame } from '../../evaluate/facts';

/** The job, `-Parallel` block or remote block that the code runs in, if any. */
export function sessionOf(from: Frame): Frame | undefined {
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) {
    if (frame.kind !== 'script' && frame.kind !== 'function' && frame.kind !== 'block') return frame;
  }
  return undefined;
}

export function describeSession({ kind }: Frame): string {
  return kind === 'remote' ? 'a remote block' : kind === 'parallel' ? 'a -Parallel block' : 'a job';
}
