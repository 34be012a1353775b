import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Problem, Source } from '../syntax/tree';
import { type ConfigurationFile, configurationShape, type Shape } from './configuration-shape';
import { isEncoding, unknownEncoding } from './encodings';
import { nameAmong, unknownName } from './nearest-name';

type Complain = (at: { readonly offset: number; readonly length: number }, message: string) => undefined;

const syntaxMessages: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'This is not JSON; names and text need double quotes.',
  PropertyNameExpected: 'A name in double quotes is missing here.',
  ValueExpected: 'A value is missing here.',
  ColonExpected: 'A colon is missing before this.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: "A closing '}' is missing.",
  CloseBracketExpected: "A closing ']' is missing.",
  EndOfFileExpected: 'Nothing may follow the closing brace.',
  UnexpectedEndOfComment: 'This comment is not closed.',
  UnexpectedEndOfString: 'This text lacks its closing quote.',
  InvalidEscapeCharacter: 'In JSON a backslash is written twice: "C:\\\\work".',
  InvalidUnicode: 'In JSON a backslash is written twice: "C:\\\\users".',
};

export interface ConfigurationProblem extends Problem {
  /** The file is not valid JSON. */
  readonly isSyntax?: boolean;
}

/** What is wrong is left out and named; the rest holds. */
export function readConfiguration(source: Source): { content: ConfigurationFile; problems: ConfigurationProblem[] } {
  const problems: Problem[] = [];
  const complain: Complain = ({ offset, length }, message) =>
    void problems.push({ source, start: offset, end: offset + length, message });
  const errors: ParseError[] = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const content = root && read(root, configurationShape(), complain);
  const [error] = errors;
  if (error) {
    // Whatever else seems wrong may only follow from the first syntax error.
    problems.length = 0;
    complain(error, syntaxMessages[printParseErrorCode(error.error)] ?? 'This is not valid JSON.');
  }
  return {
    content: (content ?? {}) as ConfigurationFile,
    problems: problems.map((one) => ({ ...one, isSyntax: errors.length > 0 })),
  };
}

function read(node: Node, shape: Shape, complain: Complain): unknown {
  switch (shape.kind) {
    case 'text':
      if (node.type !== 'string') return complain(node, 'Expected text in double quotes.');
      // "C:\temp" is valid JSON, but holds a tab.
      if (/[\b\f\n\r\t]/.test(node.value)) {
        return complain(node, 'This holds a control character. In JSON a backslash is written twice.');
      }
      return shape.form && !new RegExp(shape.form.pattern).test(node.value) ? complain(node, shape.form.otherwise) : node.value;
    case 'name':
      if (node.type !== 'string') return complain(node, `Expected a ${shape.noun} in double quotes: ${shape.names.join(', ')}.`);
      return nameAmong(shape.names, node.value) ?? complain(node, unknownName(shape.noun, node.value, shape.names));
    case 'encoding':
      return node.type === 'string' && isEncoding(node.value) ? node.value : complain(node, unknownEncoding(String(node.value)));
    case 'list': {
      if (node.type !== 'array') return complain(node, 'Expected a list in [ ].');
      if (!node.children?.length) return shape.mayBeEmpty ? [] : complain(node, 'This list cannot be empty.');
      const items = node.children.map((child) => read(child, shape.of, complain)).filter((item) => item !== undefined);
      return items.length > 0 ? items : undefined;
    }
    case 'map':
      return readObject(node, complain, (key) => [key.value, shape.of]);
    case 'record': {
      const names = Object.keys(shape.fields);
      const record = readObject(node, complain, (key) => {
        const name = nameAmong(names, key.value);
        return name === undefined
          ? [key.value, complain(key, unknownName(shape.noun, key.value, names))]
          : [name, shape.fields[name]];
      });
      if (!record || shape.required === undefined || record[shape.required] !== undefined) return record;
      const isWritten = node.children?.some((property) => nameAmong(names, property.children?.[0]?.value) === shape.required);
      return isWritten ? undefined : complain({ offset: node.offset, length: 1 }, `This entry needs '${shape.required}'.`);
    }
  }
}

function readObject(
  node: Node,
  complain: Complain,
  fieldFor: (key: Node) => readonly [name: string, shape: Shape | undefined],
): Record<string, unknown> | undefined {
  if (node.type !== 'object') return complain(node, 'Expected an object in { }.');
  const fields = new Map<string, unknown>();
  for (const [key, value] of (node.children ?? []).map((property) => property.children ?? [])) {
    if (!key || !value) continue;
    const [name, shape] = fieldFor(key);
    if (fields.has(name)) complain(key, `'${key.value}' is given twice.`);
    fields.set(name, shape && read(value, shape, complain));
  }
  return Object.fromEntries([...fields].filter(([, value]) => value !== undefined));
}
