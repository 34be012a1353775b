// A CI service pastes text over `${{ }}` and `$(Name)` before PowerShell reads the step.
import type { Node, StringLiteral, TemplateText } from '../syntax/tree';
import { amended, hole } from '../values/holes';
import { concat, flatten, literal, loneHole, textFrom } from '../values/text';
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

/** A string's value as PowerShell gets it. */
export function withPasted(node: StringLiteral | TemplateText, launch: Launch | undefined): Text {
  const { source, value } = node;
  const code = node.kind === 'string' && node.quoting === 'bare' ? codeInBareWord : codeInQuotes;
  const written = (start: number, end: number): Text =>
    start < end ? textFrom(literal(value.slice(start, end), node, start)) : textFrom();
  const parts: Text[] = [];
  let offset = 0;
  for (const { start, end } of placeholdersIn(node)) {
    const placeholder = source.text.slice(start, end);
    const at = value.indexOf(placeholder, offset);
    if (at < 0) continue;
    const pasted = launch?.pasted?.get(placeholder);
    const isPlain = pasted !== undefined && !code.test(flatten(pasted));
    parts.push(written(offset, at), isPlain ? pasted : textFrom(amended(pastedHole(placeholder), { source: pasted })));
    offset = at + placeholder.length;
  }
  return concat([...parts, written(offset, value.length)]);
}

export function isPastedWord(node: Node, value: Value): boolean {
  return node.kind === 'string' && node.quoting === 'bare' && value.kind === 'text' && loneHole(value)?.role === 'pasted';
}
