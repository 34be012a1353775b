import { rules } from '../../rules/all';
import { rulePage } from '../../rules/page';
import { unknownName } from '../../service/nearest-name';
import { CommandError, defineCommand, textOrJsonOption, wantsJson } from '../command';
import { printableJson, table } from '../printable';

export const listRules = defineCommand({
  usage: 'rules [OPTION...]',
  description: "Lists every rule with its usual level. 'pathwise explain RULE' tells more.",
  options: { format: textOrJsonOption },
  examples: ['rules', 'rules --format json'],
  run(args, terminal) {
    if (args.positionals.length > 0) {
      throw new CommandError(`rules takes no names. Did you mean 'pathwise explain ${args.positionals[0]}'?`);
    }
    const entries = rules
      .map(({ id, severity, docs: { summary, targets, conditions = [] } }) => ({ id, severity, summary, targets, conditions }))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
    terminal.print(
      wantsJson(args) ? printableJson(entries) : table(entries.map(({ id, severity, summary }) => [id, severity, summary])),
    );
    return 0;
  },
});

export const explain = defineCommand({
  usage: 'explain RULE',
  description: "Prints a rule's page: the cause, a wrong and a right example, and the targets concerned.",
  options: {},
  examples: ['explain rooted-child'],
  run({ positionals: [name, ...others] }, terminal) {
    if (name === undefined || others.length > 0) throw new CommandError("explain takes one rule; 'pathwise rules' lists them.");
    const rule = rules.find(({ id }) => id === name.toLowerCase());
    if (!rule)
      throw new CommandError(
        unknownName(
          'rule',
          name,
          rules.map(({ id }) => id),
        ),
      );
    terminal.print(`${rulePage(rule).trimEnd()}\n`);
    return 0;
  },
});
