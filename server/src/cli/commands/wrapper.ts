import { nearestName } from '../../service/nearest-name';
import { generateWrapper, type WrapperChoices, wrapperChoices, type WrapperRequest } from '../../service/wrappers/wrapper';
import { type Arguments, chosen, CommandError, defineCommand, targetOption, targetsIn } from '../command';
import { table } from '../printable';

const options = {
  name: { value: 'NAME', help: "The function's name (default for a proxy: the cmdlet's own)" },
  bind: { value: 'ARGUMENTS', help: 'Write a short wrapper that always passes these arguments' },
  add: { value: 'PARAMETERS', help: 'Give the proxy these parameters of its own, as in a param block' },
  recipe: { value: 'RECIPE', help: 'Write a ready function' },
  list: { help: 'List the recipes and the cmdlets' },
  target: targetOption,
};

export const wrapper = defineCommand({
  usage: 'wrapper (CMDLET | --recipe RECIPE | --list) [OPTION...]',
  description: 'Prints a PowerShell function that wraps a built-in cmdlet: a full proxy, or with --bind a short wrapper.',
  options,
  examples: [
    'wrapper Test-Path --name exists --bind "-PathType Leaf"',
    "wrapper Get-ChildItem --add '[switch] $Quiet'",
    'wrapper --recipe resolve-any-path',
  ],
  run(args, terminal) {
    if (args.positionals.length + Number(args.has('recipe')) + Number(args.has('list')) !== 1) {
      throw new CommandError('wrapper takes one cmdlet, or --recipe RECIPE, or --list.');
    }
    const targets = targetsIn(args);
    const choices = wrapperChoices(targets);
    const text = args.has('list') ? listOf(choices) : generateWrapper(requestOf(args, choices), targets);
    if (typeof text !== 'string') {
      const [cmdlet = ''] = args.positionals;
      const nearest = nearestName(
        cmdlet,
        choices.cmdlets.map(({ name }) => name),
      );
      const isMisspelt =
        text.refusal.startsWith(`'${cmdlet}'`) && nearest !== undefined && nearest.toLowerCase() !== cmdlet.toLowerCase();
      throw new CommandError(isMisspelt ? `${text.refusal} Did you mean '${nearest}'?` : text.refusal);
    }
    terminal.print(`${text.trimEnd()}\n`);
    return 0;
  },
});

function requestOf(args: Arguments<keyof typeof options>, { recipes }: WrapperChoices): WrapperRequest {
  args.forbid('recipe', 'name', 'bind', 'add');
  args.forbid('bind', 'add');
  const recipe = args.text('recipe');
  if (recipe !== undefined)
    return {
      kind: 'recipe',
      recipe: chosen(
        recipe,
        'recipe',
        recipes.map(({ id }) => id),
      ),
    };
  const [cmdlet = ''] = args.positionals;
  const name = args.text('name');
  if (!args.has('bind')) return { kind: 'proxy', cmdlet, name, added: args.text('add') };
  if (name === undefined) throw new CommandError('--bind needs --name, the name of the new function.');
  return { kind: 'short', cmdlet, name, bound: args.text('bind') };
}

function listOf({ recipes, cmdlets }: WrapperChoices): string {
  return `Recipes:\n${table(
    recipes.map(({ id, title }) => [id, title]),
    '  ',
  )}\nCmdlets:\n${table(
    cmdlets.map(({ name }) => [name]),
    '  ',
  )}`;
}
