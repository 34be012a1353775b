import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { conditionMeanings } from '../evaluate/facts/conditions';
import type { Finding } from '../rules/rule';
import type { Phrase } from '../service/feature-types';
import type { Span } from '../syntax/tree';

interface Style {
  readonly words: (text: string) => string;
  readonly code: (text: string) => string;
  readonly link: (text: string, address: string) => string;
  readonly lineBreak: string;
}

/** Control characters become their pictures, so that a value stays on its line and cannot steer a terminal. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) =>
    character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\ufffd',
  );
}

function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + padding + visible(text) + padding + fence;
}

const markdown: Style = {
  // The colon of a URL, the at sign and the dot after www too, since they would make a link without any bracket.
  words: (text) => visible(text).replace(/[\\`*_[\]<>&~|!#$@]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi, '\\$&'),
  code: codeSpan,
  link: (text, address) =>
    `[${text}](${address.replace(/[()<>\\\s]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`)})`,
  lineBreak: '  \n',
};

const plainText: Style = { words: visible, code: visible, link: (text) => text, lineBreak: '\n' };

/** A line for each set of conditions that these findings need. */
export function breakingLines(findings: readonly Finding[]): Phrase[] {
  const needs = new Map(findings.map(({ when }) => [when.join(), when]));
  return [...needs.values()].map((when) => [
    ...when.flatMap((code, index) => [`${index === 0 ? 'Breaks if' : ', and'} ${conditionMeanings[code]} (`, { code }, ')']),
    '.',
  ]);
}

export function hoverText(lines: readonly Phrase[], kind: MarkupKind, addressOf: (span: Span) => string): MarkupContent {
  const style = kind === MarkupKind.Markdown ? markdown : plainText;
  const written = (part: Phrase[number]): string => {
    if (typeof part === 'string') return style.words(part);
    const text = part.words === undefined ? style.code(part.code || "''") : style.words(part.words);
    return part.link ? style.link(text, addressOf(part.link)) : text;
  };
  return { kind, value: lines.map((line) => line.map(written).join('')).join(style.lineBreak) };
}
