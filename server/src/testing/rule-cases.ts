import assert from 'node:assert/strict';
import { check } from '../service/check';
import { applyEdits } from '../service/fixes';
import { positionAt } from '../syntax/positions';
import { workspaceWith } from './analysis-cases';
import { subjects } from './arrivals';

/**
 * The findings in a script of a workspace in memory. `targets` are declared (absent: assumed); `files` are its
 * neighbours, as texts by name or as a list of empty ones; `name` is its own path in the workspace; `assume`
 * lists conditions. Those held back are among them.
 */
export function findingsIn(script, { targets = [], files = {}, name = 'script.ps1', assume = undefined } = {}) {
  const texts = Array.isArray(files) ? Object.fromEntries(files.map((file) => [file, ''])) : files;
  return check(workspaceWith({ ...texts, [name]: script }, targets, assume), `/repo/${name}`);
}

/**
 * A comment of carets marks the range above it, then names the rule, perhaps a level, and any conditions: `^^^ rule if space` is
 * held back, and `^^^ rule warning if space` is shown. `#^` starts in column 1.
 */
function marksIn(script) {
  const marks = [];
  let line = 0;
  for (const [index, text] of script.split('\n').entries()) {
    const mark = /^(\s*#\s*)(\^+) ([\w-]+)(?: (error|warning|information))?(?: if ([\w,-]+))?$/.exec(text);
    if (!mark) line = index + 1;
    else
      marks.push({
        line,
        column: mark[1].endsWith('#') ? mark[1].length : mark[1].length + 1,
        end: mark[1].length + mark[2].length + 1,
        rule: mark[3],
        level: mark[4] ?? (mark[5] && 'held back'),
        when: mark[5]?.split(',') ?? [],
      });
  }
  return marks;
}

/** Every fix must parse, remove its finding and bring no new one that is shown. */
export function assertFixesWork(script, finding, options) {
  const count = (findings, rule) => findings.filter((one) => one.rule === rule).length;
  const before = findingsIn(script, options);
  const isTried = subjects.some(({ rule }) => rule === finding.rule);
  assert.ok(
    isTried || !finding.fixes.some(({ safe }) => safe),
    `${finding.rule} offers a safe fix, so it needs a subject in testing/arrivals.ts`,
  );
  for (const { title, edits } of finding.fixes) {
    const fixed = applyEdits(script, edits);
    // Anchoring a path at the script rightly shows that these workspaces do not hold the file.
    const after = findingsIn(fixed, options).filter(
      ({ rule, severity, heldBack }) =>
        (rule === finding.rule && finding.heldBack) || (!heldBack && (rule !== 'missing-file' || severity !== 'information')),
    );
    assert.ok(count(after, finding.rule) < count(before, finding.rule), `"${title}" leaves the finding in:\n${fixed}`);
    // A variable that the script never set was unset before too, behind the finding that outranked this one.
    for (const { rule, message } of after.filter(
      (one) => one.rule !== 'unset-in-path' || / belongs to the name/.test(one.message),
    ))
      assert.ok(count(after, rule) <= count(before, rule), `"${title}" brings ${rule} (${message}) into:\n${fixed}`);
  }
}

/** The tests of one rule, each of which is an `it`. `defaults` are the options of `findingsIn`. */
export function casesOf(rule, defaults = {}) {
  const own = (script, options) =>
    findingsIn(script, { ...defaults, ...options }).filter((one) => one.rule === rule.id || one.rule === 'unparsed-code');
  return {
    /** The marked findings, and no others of this rule; `options.message` must match the first. */
    finds(title, script, options = {}) {
      it(`finds ${title}`, () => {
        const marks = marksIn(script);
        assert.ok(marks.length > 0, 'nothing is marked');
        const findings = own(script, options);
        const seen = findings.map(({ span, rule: id, severity, when, heldBack }) => {
          const [from, to] = [positionAt(span.source, span.start), positionAt(span.source, span.end)];
          return {
            line: from.line,
            column: from.column,
            end: to.line === from.line ? to.column : script.split('\n')[from.line - 1].length + 1,
            rule: id,
            level: heldBack ? 'held back' : severity,
            when,
          };
        });
        assert.deepEqual(
          seen,
          marks.map((mark) => ({ ...mark, level: mark.level ?? rule.severity })),
        );
        for (const condition of findings.flatMap(({ when }) => when))
          assert.ok(rule.docs.conditions?.includes(condition), `the rule's page does not name '${condition}'`);
        if (options.message) assert.match(findings[0].message, options.message);
        for (const finding of findings) assertFixesWork(script, finding, { ...defaults, ...options });
      });
    },
    silent(title, script, options = {}) {
      it(`is silent on ${title}`, () =>
        assert.deepEqual(
          own(script, options).map(({ message }) => message),
          [],
        ));
    },
    /** The first finding's preferred fix, or the one at `options.fix`, turns `before` into `after`. */
    fixes(title, before, after, options = {}) {
      it(`fixes ${title}`, () => {
        const [finding] = own(before, options);
        const fix = finding?.fixes[options.fix ?? 0];
        assert.ok(fix, 'no such fix is offered');
        assert.equal(applyEdits(before, fix.edits), after);
        if (options.safe !== undefined) assert.equal(fix.safe, options.safe);
        assertFixesWork(before, finding, { ...defaults, ...options });
      });
    },
  };
}
