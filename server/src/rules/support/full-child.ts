import type { Platform } from '../../paths/target';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { isFull } from '../../values/path-facts';
import { sharedLength } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import type { Fix } from '../rule';
import { appendMember, argumentOf, fix, replaceNode } from '../fixing/edits';

/** Whether a text is a full path by where it came from: an item, `Resolve-Path`, `$PSScriptRoot`, a well-known folder. */
export function isComputedFull(path: Text, platform: Platform): boolean {
  const [first] = path.pieces;
  if (!first || !(isFull(path, platform) || first.via?.as === 'psPath')) return false;
  const { via } = first;
  // An item that 5.1 turns into its name belongs to stringified-item.
  if (via?.as === 'string' && via.of.kind === 'item' && via.of.desktopString === 'name') return false;
  // On Unix, what is left after cutting off a full path's start may look like one too.
  if (first.kind === 'literal') return via !== undefined && (via.as === 'psPath' || sharedLength(path, via.of.path) > 1);
  if (via) return true;
  // A test for a root also passes `\x`, so it does not make an unknown a full path.
  return (
    (first.role !== 'parameter' && first.role !== 'opaque') || first.resolvedAgainst !== undefined || first.entry !== undefined
  );
}

/** Puts the last name of a full path, which starts with `first`, in its place. */
export function useName(script: Script, first: Piece, node: Node): Fix | undefined {
  const { via } = first;
  let inner = node;
  if (inner.kind === 'subexpression' && inner.statements.length === 1) inner = inner.statements[0] ?? inner;
  if (via?.of.kind === 'item' && via.at === inner) {
    const edit =
      via.as !== 'string' && inner.kind === 'member' ? { span: inner.member, text: 'Name' } : appendMember(script, inner, 'Name');
    return fix('Use .Name', false, edit);
  }
  const argument = argumentOf(inner);
  const isWrittenHere = first.kind === 'literal' && first.origin !== undefined && contains(node, first.origin);
  return argument === undefined || isWrittenHere
    ? undefined
    : fix('Use only its last name', false, replaceNode(script, inner, `Split-Path ${argument} -Leaf`, 'command'));
}
