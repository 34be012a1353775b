import { version } from '../../../../package.json';
import { rules } from '../../rules/all';
import { rulePage } from '../../rules/page';
import type { Rule, Severity } from '../../rules/rule';
import { printableJson } from '../printable';
import type { FindingRow, Place } from '../rows';
import { lineFingerprints } from './fingerprints';

const levels: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', information: 'note' };

export function sarifLog(rows: readonly FindingRow[], failures: readonly string[], textOf: (file: string) => string): string {
  const files = new Set(rows.map(({ file }) => file));
  const fingerprints = new Map([...files].map((file) => [file, lineFingerprints(textOf(file))]));
  const notifications = [...new Set(failures)].map((failure) => ({ level: 'error', message: messageOf(failure) }));
  return printableJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Pathwise', version, rules: rules.map(descriptorOf) } },
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications: notifications }],
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        results: rows.map((row) => resultOf(row, fingerprints.get(row.file)?.(row.line))),
      },
    ],
  });
}

function descriptorOf(rule: Rule): object {
  const { summary, cause } = rule.docs;
  return {
    id: rule.id,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: { text: `${summary}\n\n${cause}`, markdown: rulePage(rule) },
    defaultConfiguration: { level: levels[rule.severity] },
  };
}

function resultOf(row: FindingRow, primaryLocationLineHash: string | undefined): object {
  return {
    ruleId: row.rule,
    ruleIndex: rules.findIndex(({ id }) => id === row.rule),
    level: levels[row.severity],
    message: messageOf(row.message),
    locations: [locationOf(row)],
    partialFingerprints: { primaryLocationLineHash },
    relatedLocations: row.related.map((place, id) => ({ id, ...locationOf(place), message: messageOf(place.message) })),
    fixes: row.fixes.map(({ title, safe, edits }) => ({
      description: messageOf(title),
      artifactChanges: [
        {
          artifactLocation: artifactOf(row),
          replacements: edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } })),
        },
      ],
      properties: { safe },
    })),
    properties: { targets: row.targets, when: row.when },
  };
}

/** Even in plain text, SARIF reads `[text](target)` as a link and `{0}` as a placeholder. */
function messageOf(text: string): object {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: /\{\d+\}/.test(unlinked) ? unlinked.replace(/[{}]/g, '$&$&') : unlinked };
}

function locationOf(place: Place): object {
  return { physicalLocation: { artifactLocation: artifactOf(place), region: regionOf(place) } };
}

function artifactOf({ file }: Place): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  // Only a file on another drive or share has no relative path.
  if (/^[a-z]:\//.test(file)) return { uri: `file:///${uri.replace('%3A', ':')}` };
  return file.startsWith('//') ? { uri: `file:${uri}` } : { uri, uriBaseId: '%SRCROOT%' };
}

function regionOf({ line, column, endLine, endColumn }: Place): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
