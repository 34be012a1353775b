// `$env:PATH` and `$env:PSModulePath`, which Unix separates by colons and spells in one way only.
import { sourceOf } from '../../evaluate/facts/dataflow';
import { folderListNamed } from '../../evaluate/facts/platforms';
import { select } from '../../evaluate/facts/selection';
import { stringStepsOf } from '../../evaluate/facts/string-steps';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import { fix, replaceNode } from '../fixing/edits';
import type { RuleContext } from '../rule';
import type { Tell, Trouble } from './telling';

const separator = '[IO.Path]::PathSeparator';

function listOf(piece: Piece | undefined): string | undefined {
  if (piece?.kind !== 'hole' || piece.role !== 'environment') return undefined;
  // Only Windows keeps variables for the machine and the user.
  const origin = piece.origin as Node | undefined;
  return origin?.kind === 'invocation' && origin.args.length > 1 ? undefined : folderListNamed(piece.name);
}

function listBesideSemicolon({ pieces }: Text): string | undefined {
  const isBeside = (_: Piece, index: number): boolean => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    return (before?.kind === 'literal' && before.text.endsWith(';')) || (after?.kind === 'literal' && after.text.startsWith(';'));
  };
  return pieces.filter(isBeside).map(listOf).find(Boolean);
}

const additions = select('joins', ({ result }) => stringsOf(result).some(listBesideSemicolon));
const environmentWrites = select('writes', ({ variable }) => variable.scope === 'env');

export function checkFolderLists({ analysis }: RuleContext, tell: Tell): void {
  for (const { action, subject, operand, at } of stringStepsOf(analysis)) {
    const [first, more] = action === 'split' ? (stringsOf(subject.value)[0]?.pieces ?? []) : [];
    const list = more ? undefined : listOf(first);
    if (!list) continue;
    if (constantOf(operand.value) === ';') {
      const message = `Unix separates the folders of $env:${list} with ':', so splitting at ';' leaves one long entry.`;
      const fixes = [fix(`Use ${separator}`, true, replaceNode(analysis.script, operand.node, separator, 'typed'))];
      tell({ at, span: operand.node, cause: operand.node, message, fixes });
    } else if (subject.node.kind === 'variable' && subject.node.scope === 'env' && subject.node.name !== list) {
      tell({ at, span: subject.node, cause: list, ...miscased(subject.node, list, 'is not') });
    }
  }
  for (const { node, result, at } of additions(analysis)) {
    tell({ at, span: node, ...runTogether(stringsOf(result).map(listBesideSemicolon).find(Boolean) ?? '') });
  }
  for (const { node, variable, value, at } of environmentWrites(analysis)) {
    const list = folderListNamed(variable.name);
    const source = sourceOf(analysis, node.right, at);
    const glue = source.kind === 'binary' && source.operator === '-join' ? source.right : undefined;
    if (list && glue?.kind === 'string' && glue.value === ';') tell({ at, span: glue, ...runTogether(list) });
    else if (list && list !== variable.name && !stringsOf(value).some((one) => flatten(one).includes(';')))
      tell({ at, span: variable, cause: list, ...miscased(variable, list, 'does not change') });
  }
}

function runTogether(list: string): Pick<Trouble, 'cause' | 'message'> {
  const message = `Unix separates the folders of $env:${list} with ':', so a ';' runs two of them together. Use ${separator}.`;
  return { cause: `${list};`, message };
}

function miscased(span: Node, list: string, outcome: string): Pick<Trouble, 'message' | 'fixes'> {
  return {
    message: `The names of environment variables are case-sensitive on Unix, so this ${outcome} $env:${list}.`,
    fixes: [fix(`Write $env:${list}`, false, { span, text: `$env:${list}` })],
  };
}
