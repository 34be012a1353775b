import { type QuickPickItem, QuickPickItemKind, Range, window, workspace } from 'vscode';
import type { InDocument } from '../../server/src/lsp/protocol';
import type { WrapperRequest } from '../../server/src/service/wrappers/wrapper';
import { inert, tell } from './messages';
import { activeScript } from './place';
import type { Server } from './server';

const title = 'Generate Wrapper';

async function askForWrapper(server: Server, script: Partial<InDocument>): Promise<WrapperRequest | undefined> {
  const { recipes, cmdlets } = await server.ask('pathwise/wrapperChoices', script);
  const section = (label: string): QuickPickItem => ({ label, kind: QuickPickItemKind.Separator });
  const cmdletItems = (takesPaths: boolean): QuickPickItem[] =>
    cmdlets.filter((cmdlet) => cmdlet.takesPaths === takesPaths).map(({ name }) => ({ label: name }));
  const picked = await window.showQuickPick<QuickPickItem & { recipe?: string }>(
    [
      section('ready recipes'),
      ...recipes.map((recipe) => ({ label: recipe.title, recipe: recipe.id })),
      section('path cmdlets'),
      ...cmdletItems(true),
      section('other cmdlets'),
      ...cmdletItems(false),
    ],
    { title, placeHolder: 'Pick a recipe, or the cmdlet to wrap' },
  );
  if (!picked) return undefined;
  if (picked.recipe) return { kind: 'recipe', recipe: picked.recipe };

  const cmdlet = picked.label;
  const short = { label: 'Short wrapper', detail: 'A command with arguments already bound, which an alias cannot have' };
  const full = {
    label: 'Full proxy',
    detail: "A function with the cmdlet's parameters, help and streaming, and parameters of your own",
  };
  const form = await window.showQuickPick([short, full], { title: `${title}: ${cmdlet}` });
  if (!form) return undefined;

  /** The server judges each answer as it is typed. */
  const input = (prompt: string, value: string, request: (text: string) => WrapperRequest): Thenable<string | undefined> =>
    window.showInputBox({
      title: `${title}: ${cmdlet}`,
      prompt,
      value,
      ignoreFocusOut: true,
      validateInput: async (text) => {
        const outcome = await server.ask('pathwise/generateWrapper', { ...script, wrapper: request(text) });
        return typeof outcome === 'string' ? undefined : inert(outcome.refusal);
      },
    });
  const kind = form === short ? 'short' : 'proxy';
  const name = await input("The function's name", form === short ? '' : cmdlet, (text) => ({ kind, cmdlet, name: text }));
  if (name === undefined) return undefined;
  const complete = (text: string): WrapperRequest =>
    kind === 'short' ? { kind, cmdlet, name, bound: text } : { kind, cmdlet, name, added: text };
  const prompt =
    form === short
      ? 'The arguments to bind, such as -PathType Leaf or -Force'
      : 'The parameters to add, such as [switch] $Quiet, [int] $Retries = 3';
  const rest = await input(prompt, '', complete);
  return rest === undefined ? undefined : complete(rest);
}

/** The function goes on the cursor's line if that is blank, or else into a new file. A key binding may give the request. */
export async function generateWrapper(server: Server, given: WrapperRequest | undefined): Promise<void> {
  const editor = activeScript();
  const script = { uri: editor?.document.uri.toString() };
  const wrapper = given ?? (await askForWrapper(server, script));
  if (!wrapper) return;
  const content = await server.ask('pathwise/generateWrapper', { ...script, wrapper });
  if (typeof content !== 'string') return tell(content.refusal);
  const line = editor?.document.lineAt(editor.selection.active);
  if (editor && line?.isEmptyOrWhitespace && (await editor.edit((edit) => edit.replace(line.range, content)))) {
    editor.revealRange(new Range(line.range.start, line.range.start));
  } else {
    await window.showTextDocument(await workspace.openTextDocument({ language: 'powershell', content }));
  }
}
