import fc from 'fast-check';
import { andThen } from '../../paths/outcome';
import { assertAgreesWithPwsh, describeWithUnixPwsh, quote, sample, textMadeOf } from '../../testing/ask-pwsh';
import { dateShape } from './dates';
import { formatNumber, parseFormat } from './format';
import { regexEscape, regexMatch, regexReplace, regexSplit } from './regex';
import { callStringMethod, type StringArgument } from './strings';

const meter = { steps: 0 };
const input = textMadeOf(['a', 'b', 'B', 'ab', '/', '\\', '.', '1', ' ', '-', '\n', 'é'], 7);
const atoms = [
  'a',
  'b',
  'A',
  '.',
  '\\.',
  '\\\\',
  '/',
  '\\d',
  '\\w',
  '\\W',
  '\\s',
  '[ab]',
  '[^/]',
  '[\\\\/]',
  '[a-c1]',
  '\\b',
  '^',
  '$',
  '\\z',
];
const { pattern: wellFormed } = fc.letrec<{ pattern: string; item: string }>((tie) => ({
  pattern: fc.array(tie('item'), { minLength: 1, maxLength: 3 }).map((items) => items.join('')),
  item: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2 },
        { weight: 3, arbitrary: fc.constantFrom(...atoms) },
        fc
          .tuple(
            fc.constantFrom('(', '(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!', '(?>', '(?-i:', '(?m:'),
            tie('pattern'),
            fc.option(tie('pattern')),
          )
          .map(([open, one, other]) => `${open}${one}${other === null ? '' : `|${other}`})`),
      ),
      fc.constantFrom('', '', '', '', '', '*', '+', '?', '*?', '+?', '{2}', '{1,2}'),
    )
    .map((parts) => parts.join('')),
}));
const scraps = textMadeOf([...'ab\\\\()[]{}^$*+?|.-,12:<>kpPxuUcT_ ', '(?i)', '(?', '(a)'], 6);

describeWithUnixPwsh('.NET text methods, against pwsh', () => {
  for (const [title, pattern] of [
    ['patterns', wellFormed],
    ['scraps of patterns', scraps],
  ] as const) {
    it(title, () => {
      const replacement = textMadeOf(
        ['x', '$1', '$2', '$0', '${n}', '${1}', '$$', '$&', '$', '$`', "$'", '$+', '$_', '\\', '0'],
        3,
      );
      const questions = sample(fc.tuple(input, pattern, replacement, fc.boolean(), fc.nat(3)), 800).flatMap(
        ([text, pattern, replacement, ignoreCase, limit]) => {
          const use = (operator: string): string => `${quote(text)} -${ignoreCase ? 'i' : 'c'}${operator} ${quote(pattern)}`;
          return [
            {
              code: `${use('replace')}, ${quote(replacement)}`,
              answer: regexReplace(meter, text, pattern, replacement, ignoreCase),
            },
            { code: `${use('split')}, ${limit}`, answer: regexSplit(meter, text, pattern, ignoreCase, limit) },
            {
              code: `if (${use('match')}) { $Matches.Keys | Sort-Object { "$_" } | ForEach-Object { "$_=$($Matches[$_])" } }`,
              answer: andThen(regexMatch(meter, text, pattern, ignoreCase), (groups) =>
                [...(groups ?? [])].map((entry) => entry.join('=')).sort(),
              ),
            },
            { code: `[regex]::Escape(${quote(pattern + text)})`, answer: regexEscape(pattern + text) },
          ];
        },
      );
      assertAgreesWithPwsh(questions, 0.8);
    });
  }

  it('string methods', () => {
    const enumerations = {
      None: 'StringSplitOptions',
      RemoveEmptyEntries: 'StringSplitOptions',
      Ordinal: 'StringComparison',
      OrdinalIgnoreCase: 'StringComparison',
      InvariantCultureIgnoreCase: 'StringComparison',
    };
    const written = (argument: StringArgument): string => {
      if (Array.isArray(argument))
        return `[${argument.some((item) => item.char) ? 'char' : 'object'}[]]@(${argument.map(written).join(', ')})`;
      if (typeof argument === 'string') return quote(argument);
      if (argument?.member) return `[${enumerations[argument.member]}]::${argument.member}`;
      return argument === null ? '$null' : typeof argument === 'object' ? `[char]${quote(argument.char)}` : String(argument);
    };
    const letter = fc.constantFrom('a', 'b', '/', '\\', '.', ' ');
    const character = letter.map((char) => ({ char }));
    const text = fc.oneof(letter, textMadeOf(['a', 'B', 'b', '/', '.', '1'], 2), character, fc.constant(null));
    const number = fc.integer({ min: -1, max: 6 });
    const lists = [fc.array(letter, { minLength: 1, maxLength: 2 }), fc.array(character, { minLength: 1, maxLength: 2 })];
    const anything = fc.oneof(text, number, ...lists);
    const methods = [
      'Trim',
      'TrimStart',
      'TrimEnd',
      'Substring',
      'Remove',
      'Insert',
      'PadLeft',
      'PadRight',
      'ToLower',
      'ToUpperInvariant',
      'StartsWith',
      'EndsWith',
      'Contains',
      'Equals',
      'IndexOf',
      'LastIndexOf',
      'IndexOfAny',
      'LastIndexOfAny',
      'Replace',
      'Split',
      'ToCharArray',
    ];
    const withOption = fc.tuple(
      fc.oneof(text, anything),
      fc.array(anything, { maxLength: 1 }),
      fc.constantFrom(...Object.keys(enumerations)),
    );
    const calls = fc.oneof(
      fc.tuple(input, fc.constantFrom(...methods), fc.array(fc.oneof(text, anything), { maxLength: 3 })),
      fc.tuple(
        input,
        fc.constantFrom('Split', 'Replace', 'StartsWith', 'Contains', 'Equals', 'IndexOf', 'LastIndexOf'),
        withOption.map(([first, middle, option]) => [first, ...middle, { member: option }]),
      ),
    );
    const questions = sample(calls, 10_000).map(([text, method, args]) => ({
      code: `${quote(text)}.${method}(${args.map(written).join(', ')})`,
      answer: callStringMethod(text, method.toLowerCase(), args, 'pwsh-unix'),
    }));
    // Most chance arguments fit no overload.
    assertAgreesWithPwsh(questions, 0.1);
  });

  it('-f', () => {
    const formats = textMadeOf(
      ['a', '{', '}', '{{', '}}', '{0}', '{1', '{0', ',', '3', '-', ' ', ':', ':D2', ':x', ':00', ':#0}'],
      5,
    );
    const questions = sample(formats, 1500).map((format) => ({
      code: `${quote(format)} -f (, 11 * 2000)`,
      answer: andThen(parseFormat(format), (parts) => {
        const texts = parts.map((part) =>
          'text' in part ? part.text : formatNumber(11, part.format)?.padStart(part.alignment).padEnd(-part.alignment),
        );
        return texts.includes(undefined) ? undefined : texts.join('');
      }),
    }));
    assertAgreesWithPwsh(questions, 0.9);
  });

  it('dates', () => {
    const date = 'Get-Date ([datetime]::new(2025, 12, 25, 22, 41, 53).AddTicks(1234567))';
    const formats = [
      ...'dDfFgGmMrRstTuyY',
      'FileDate',
      'FileDateTime',
      'yyyy-MM-dd_HH.mm.ss',
      "ddd MMM yy 'at' hh:mm tt",
      'M/d\\h fff',
      '%d',
    ];
    const unixFormats = [...'AaBbCcDdeFGgHhIjklMmpRrSTUuVWwXxYy'].map((letter) => `+%${letter}_`);
    // Newer versions of ICU put a narrow space before AM and PM.
    const plain = (code: string): string => `(${code}) -replace '\\u202f', ' '`;
    assertAgreesWithPwsh(
      [
        { code: `"$(${date})"`, answer: dateShape(undefined, false) },
        ...formats.map((format) => ({ code: plain(`${date} -Format ${quote(format)}`), answer: dateShape(format, false) })),
        ...unixFormats.map((format) => ({ code: plain(`${date} -UFormat ${quote(format)}`), answer: dateShape(format, true) })),
      ],
      1,
    );
  });
});
