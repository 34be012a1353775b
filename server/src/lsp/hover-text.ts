import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { conditionMeanings } from '../evaluate/facts/conditions';
import { targetTitles } from '../paths/target';
import type { Finding } from '../rules/rule';
import type { LocalPath, PathHover, Phrase } from '../service/feature-types';

interface Style {
  readonly words: (text: string) => string;
  readonly code: (text: string) => string;
  readonly heading: (text: string) => string;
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
  heading: (text) => `**${text}**`,
  lineBreak: '  \n',
};

const plainText: Style = { words: visible, code: visible, heading: (text) => `${text}:`, lineBreak: '\n' };

const states: Readonly<Record<LocalPath['state'], string>> = {
  file: 'a file',
  folder: 'a folder',
  absent: 'does not exist',
  unchecked: 'not looked for',
};

/** A line for each set of conditions that these findings need. */
export function breakingText(findings: readonly Finding[], kind: MarkupKind): string[] {
  const style = kind === MarkupKind.Markdown ? markdown : plainText;
  const lineOf = ({ when }: Finding): string =>
    `Breaks if ${when.map((condition) => `${style.words(conditionMeanings[condition])} (${style.code(condition)})`).join(', and ')}.`;
  return [...new Set(findings.map(lineOf))];
}

export function hoverText({ entries, local }: PathHover, kind: MarkupKind): MarkupContent {
  const style = kind === MarkupKind.Markdown ? markdown : plainText;
  const line = (phrase: Phrase): string =>
    phrase.map((part) => (typeof part === 'string' ? style.words(part) : style.code(part.code || "''"))).join('');
  // What holds on every target is said once, after them.
  const [first = [], ...others] = entries.map(({ notes }) => notes.map(line));
  const shared = others.length === 0 ? [] : first.filter((note) => others.every((notes) => notes.includes(note)));
  const paragraphs = entries.flatMap(({ targets, values, notes }) => {
    const own = notes.map(line).filter((note) => !shared.includes(note));
    const heading = entries.length > 1 ? [style.heading(targets.map((target) => targetTitles[target]).join(', '))] : [];
    const head = [...heading, ...values.map((code, index) => line(index === 0 ? [{ code }] : ['or ', { code }]))];
    // Directly under a list of alternatives, a note would seem to be about the last one.
    const parts = values.length > 1 && own.length > 0 ? [head, own] : [[...head, ...own]];
    return parts.map((lines) => lines.join(style.lineBreak));
  });
  if (shared.length > 0) paragraphs.push(shared.join(style.lineBreak));
  if (local) paragraphs.push(line(['On this machine: ', { code: local.native }, ` (${states[local.state]})`]));
  return { kind, value: paragraphs.join('\n\n') };
}
