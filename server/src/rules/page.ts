import { conditionMeanings } from '../evaluate/facts/conditions';
import { targets, targetTitles } from '../paths/target';
import { ruleGroups } from './all';
import type { Rule } from './rule';

/** A rule's page in Markdown. */
export function rulePage({ id, severity, docs }: Rule): string {
  const example = (code: string): string => `\`\`\`${docs.fileName ? 'yaml' : 'powershell'}\n${code.trim()}\n\`\`\``;
  const concerned = targets.filter((target) => docs.targets.includes(target));
  return `${[
    `# ${id}`,
    docs.summary,
    [
      `- Level: ${severity}`,
      `- Targets: ${concerned.map((target) => targetTitles[target]).join('; ')}`,
      ...(docs.conditions ?? []).map((condition) => `- Condition \`${condition}\`: ${conditionMeanings[condition]}`),
    ].join('\n'),
    '## Cause',
    docs.cause.trim(),
    '## Wrong',
    ...(docs.files
      ? [`${docs.fileName ? 'In the repository' : 'Beside the script'}: ${docs.files.map((file) => `\`${file}\``).join(', ')}.`]
      : []),
    example(docs.wrong),
    '## Right',
    example(docs.right),
  ].join('\n\n')}\n`;
}

/** The page that lists all rules. */
export function ruleIndex(): string {
  const sections = ruleGroups.map(([title, group]) => {
    const rows = group.map(
      ({ id, severity, docs }) =>
        `| [${id}](${id}.md) | ${severity} | ${docs.conditions?.join(', ') ?? ''} | ${docs.summary.replaceAll('|', '\\|')} |`,
    );
    return [`## ${title}`, '', '| Rule | Level | Conditions | Finds |', '|---|---|---|---|', ...rows].join('\n');
  });
  const introduction = [
    'An **error** fails or does harm on every run. A **warning** gives a wrong result on an ordinary run. A finding that',
    'needs an unusual [condition](../conditions.md) is held back until you assume it. A fix is **safe** if every run that',
    'worked stays as it was; only those are applied in bulk unasked. `pathwise explain RULE` prints a page.',
  ].join('\n');
  return `${['# Rules', introduction, ...sections].join('\n\n')}\n`;
}
