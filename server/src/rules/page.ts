import { targetTitles } from '../paths/target';
import type { Rule } from './rule';

/** A rule's page in Markdown. */
export function rulePage({ id, severity, docs }: Rule): string {
  const example = (code: string): string => `\`\`\`powershell\n${code.trim()}\n\`\`\``;
  return `${[
    `# ${id}`,
    docs.summary,
    `- Level: ${severity}\n- Targets: ${docs.targets.map((target) => targetTitles[target]).join('; ')}`,
    '## Cause',
    docs.cause.trim(),
    '## Wrong',
    ...(docs.files ? [`Beside the script: ${docs.files.map((file) => `\`${file}\``).join(', ')}.`] : []),
    example(docs.wrong),
    '## Right',
    example(docs.right),
  ].join('\n\n')}\n`;
}
