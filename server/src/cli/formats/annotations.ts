import { printable } from '../printable';
import type { FindingRow } from '../rows';

type Properties = Readonly<Record<string, string | number>>;

/** Workflow commands of GitHub Actions. */
export function githubAnnotations(rows: readonly FindingRow[]): string {
  const escape = (text: string, special: RegExp): string => printable(text.replace(special, percentEncoded));
  return rows
    .map(({ file, line, column, endLine, endColumn, rule, severity, message }) => {
      // GitHub refuses columns on an annotation of several lines.
      const properties: Properties = {
        file,
        line,
        endLine,
        ...(line === endLine && { col: column, endColumn }),
        title: `pathwise (${rule})`,
      };
      const list = Object.entries(properties)
        .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
        .join(',');
      return `::${severity === 'information' ? 'notice' : severity} ${list}::${escape(message, /[%\r\n]/g)}\n`;
    })
    .join('');
}

/** Logging commands of Azure Pipelines, which has no level below a warning. */
export function azureAnnotations(rows: readonly FindingRow[]): string {
  const escape = (text: string, special: RegExp): string =>
    printable(text.replaceAll('%', '%AZP25').replace(special, percentEncoded));
  return rows
    .map(({ file, line, column, rule, severity, message }) => {
      const type = severity === 'error' ? 'error' : 'warning';
      const properties: Properties = { type, sourcepath: file, linenumber: line, columnnumber: column, code: rule };
      const list = Object.entries(properties)
        .map(([name, value]) => `${name}=${escape(String(value), /[\r\n;\]]/g)};`)
        .join('');
      return `##vso[task.logissue ${list}]${severity === 'information' ? 'Information: ' : ''}${escape(message, /[\r\n]/g)}\n`;
    })
    .join('');
}

function percentEncoded(character: string): string {
  return encodeURIComponent(character);
}
