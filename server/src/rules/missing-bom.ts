import type { Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { select } from '../evaluate/facts/selection';
import type { Span } from '../syntax/tree';
import { flatten } from '../values/text';
import type { Literal, Piece } from '../values/value';
import { fix, insertAt } from './fixing/edits';
import type { Fix, Rule, Wording } from './rule';

export const missingBom: Rule = {
  id: 'missing-bom',
  severity: 'warning',
  docs: {
    summary: 'A path holds a letter beyond ASCII, in a UTF-8 script that has no byte order mark.',
    cause: `
Windows PowerShell 5.1 reads a script without a byte order mark in the system's ANSI code page, so \`ü\` becomes \`Ã¼\`, and the
path names another file. PowerShell 7 reads it as UTF-8, which is also what most editors save.

The rule gives one finding a file, and is silent on such letters in comments and in text for display. Where 5.1 is only assumed and the script
is also meant for Unix, the finding is information. The fix adds the mark, except before a shebang, which must come first.`,
    wrong: `Get-Content 'C:\\Büro\\plan.txt'`,
    right: `Get-Content "C:\\B$([char]0xFC)ro\\plan.txt"`,
    targets: ['powershell-5.1'],
  },
  check({ analysis, choice, project, report }) {
    const { script, target } = analysis;
    if (target !== 'powershell-5.1') return;
    const isDeclared = choice.declared.includes(target);
    const written = usesBeyondAscii(analysis)
      .filter(({ at }) => isDeclared || !isInTest(at))
      .flatMap(({ paths }) => paths.flatMap(({ pieces }) => pieces.filter(isBeyondAscii)))
      .flatMap(({ origin }) => (origin?.source === script.source ? origin : []));
    const [first, ...others] = [...new Set(written)].sort((a, b) => a.start - b.start);
    if (!first || project.files.storageOf(script.source.path)?.kind !== 'utf-8') return;
    report({
      span: first,
      severity: isDeclared || !choice.targets.includes('pwsh-unix') ? 'warning' : 'information',
      message: `This file has no byte order mark, so Windows PowerShell 5.1 reads it in the ANSI code page, and ${garbled(first.value)}.`,
      related: others.slice(0, 20).map((span: Span) => ({ span, message: 'This path is misread too.' })),
      fixes: [addMark(analysis)],
    });
  },
};

const beyondAscii = /[^\0-\x7F]/u;

/** The literal itself must hold the letter: `` `u{FC} `` and `[char]0xFC` are read alike everywhere. */
function isBeyondAscii(piece: Piece): piece is Literal {
  return piece.kind === 'literal' && beyondAscii.test(piece.text) && beyondAscii.test(piece.origin?.value ?? '');
}

const usesBeyondAscii = select('uses', ({ paths }) =>
  paths.some((path) => path.pieces.some(isBeyondAscii) && !/^(function|variable|alias):/i.test(flatten(path))),
);

function garbled(value: string): Wording {
  const letter = beyondAscii.exec(value)?.[0] ?? '';
  const misread = new TextDecoder('windows-1252').decode(new TextEncoder().encode(letter));
  return /\p{C}/u.test(misread)
    ? `${letter} in this path turns into other letters`
    : `on a Western system ${letter} in this path turns into ${misread}`;
}

function addMark({ script: { source, body } }: Analysis): Fix | undefined {
  return /^(#!|\uFEFF)/.test(source.text) ? undefined : fix('Add a byte order mark', false, insertAt(body, 0, '\uFEFF'));
}
