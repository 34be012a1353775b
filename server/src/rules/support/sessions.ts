import type { Frame } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Variable } from '../../syntax/tree';
import { fix } from '../fixing/edits';
import type { Fix } from '../rule';

export function describeSession({ kind }: Frame): string {
  return kind === 'remote' ? 'a remote block' : kind === 'parallel' ? 'a -Parallel block' : 'a job';
}

export function usingFix(variables: readonly Variable[]): Fix | undefined {
  const edits = variables.map((span) => {
    const name = `using:${span.name}`;
    return { span, text: span.splatted ? `@${name}` : textOf(span).endsWith('}') ? `\${${name}}` : `$${name}` };
  });
  return fix(`Use ${edits[0]?.text}`, false, ...edits);
}
