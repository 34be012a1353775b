import { targets, targetTitles } from '../paths/target';
import { ruleGroups } from './all';
import type { Rule } from './rule';

/** A rule's page in Markdown. */
export function rulePage({ id, severity, docs }: Rule): string {
  const example = (code: string): string => `\`\`\`powershell\n${code.trim()}\n\`\`\``;
  const concerned = targets.filter((target) => docs.targets.includes(target));
  return `${[
    `# ${id}`,
    docs.summary,
    `- Level: ${severity}\n- Targets: ${concerned.map((target) => targetTitles[target]).join('; ')}`,
    '## Cause',
    docs.cause.trim(),
    '## Wrong',
    ...(docs.files ? [`Beside the script: ${docs.files.map((file) => `\`${file}\``).join(', ')}.`] : []),
    example(docs.wrong),
    '## Right',
    example(docs.right),
  ].join('\n\n')}\n`;
}

/** The page that lists all rules. */
export function ruleIndex(): string {
  const sections = ruleGroups.map(([title, group]) => {
    const rows = group.map(
      ({ id, severity, docs }) => `| [${id}](${id}.md) | ${severity} | ${docs.summary.replaceAll('|', '\\|')} |`,
    );
    return [`## ${title}`, '', '| Rule | Level | Finds |', '|---|---|---|', ...rows].join('\n');
  });
  const introduction = [
    'An **error** fails or does harm on every run. A **warning** gives a wrong result on an ordinary run. **Information**',
    'depends on how the script is called. A fix is **safe** if every run that worked stays as it was; only those are',
    'applied in bulk unasked. `pathwise explain RULE` prints a page.',
  ].join('\n');
  return `${['# Rules', introduction, ...sections].join('\n\n')}\n`;
}
