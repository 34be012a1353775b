// A CI service pastes text over `${{ }}` and `$(Name)` before PowerShell reads the step.
import type { Node, StringLiteral, TemplateText } from '../syntax/tree';
import { hole } from '../values/holes';
import { flatten, literal, loneHole, text, textFrom } from '../values/text';
import type { Hole, Text, Value } from '../values/value';
import type { Launch } from './launch';
import { placeholdersIn } from './unit';

/** What PowerShell would read as code, in any quoting and with none. */
const codeInQuotes = /['"`$\r\n]/;
const codeInBareWord = /['"`$\s,;|&(){}<>]|^[-@#]/;

/** Text of which only the placeholder is known. */
export function pastedHole(placeholder: string): Hole {
  return hole('pasted', { name: placeholder });
}

/** A stretch of a string: what is written there, or one placeholder. */
interface Part {
  readonly node: Node;
  readonly value: Text;
}

/** A string's value as PowerShell gets it. */
export function pastedParts(node: StringLiteral | TemplateText, launch: Launch | undefined): Part[] {
  const { source, value } = node;
  const placeholders = placeholdersIn(node);
  if (placeholders.length === 0) return [{ node, value: text(value, node) }];
  const isBare = node.kind === 'string' && node.quoting === 'bare';
  const margin = node.kind === 'string' && !isBare ? 1 : 0;
  const parts: Part[] = [];
  let [offset, position] = [0, node.start + margin];
  const addWritten = (upTo: number, end: number): void => {
    const written = value.slice(offset, upTo);
    const part: TemplateText = { kind: 'templateText', source, start: position, end, value: written };
    if (written) parts.push({ node: part, value: textFrom(literal(written, node, offset)) });
  };
  for (const { start, end } of placeholders) {
    const placeholder = source.text.slice(start, end);
    const at = value.indexOf(placeholder, offset);
    if (at < 0) continue;
    addWritten(at, start);
    const pasted = launch?.pasted?.get(placeholder);
    const isText = pasted !== undefined && !(isBare ? codeInBareWord : codeInQuotes).test(flatten(pasted));
    parts.push({
      node: { kind: 'templateText', source, start, end, value: placeholder },
      value: isText ? pasted : textFrom(pastedHole(placeholder)),
    });
    [offset, position] = [at + placeholder.length, end];
  }
  addWritten(value.length, node.end - margin);
  return parts;
}

/** A new value for a node, with a letter for each placeholder that it keeps. */
export function placeholdersAsLetters(node: Node, value: string): string {
  return placeholdersIn(node).reduce((rest, { start, end }) => rest.replace(node.source.text.slice(start, end), 'x'), value);
}

export function isPastedWord(node: Node, value: Value): boolean {
  return node.kind === 'string' && node.quoting === 'bare' && value.kind === 'text' && loneHole(value)?.role === 'pasted';
}
