import type { Frame } from '../../evaluate/facts/facts';

export function describeSession({ kind }: Frame): string {
  return kind === 'remote' ? 'a remote block' : kind === 'parallel' ? 'a -Parallel block' : 'a job';
}
