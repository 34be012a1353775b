import { printableJson } from '../printable';
import type { FindingRow } from '../rows';

export function jsonFindings(rows: readonly FindingRow[]): string {
  return printableJson(
    rows.map(({ file, line, column, endLine, endColumn, rule, severity, message, targets, when, fixes }) => ({
      file,
      line,
      column,
      endLine,
      endColumn,
      rule,
      severity,
      message,
      targets,
      when,
      fixes: fixes.map(({ title, safe }) => ({ title, safe })),
    })),
  );
}
