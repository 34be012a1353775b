import type { Outcome } from '../../paths/outcome';

export type FormatPart =
  /** `offset` is where the text stands in the format. */
  | { readonly text: string; readonly offset: number }
  | { readonly index: number; readonly alignment: number; readonly format: string | undefined };

/** The format string of `-f` and `[string]::Format`. */
export function parseFormat(format: string): Outcome<readonly FormatPart[]> {
  const parts: FormatPart[] = [];
  const tokens = /[^{}]+|\{\{|\}\}|\{(\d+) *(?:, *(-?\d+) *)?(?::([^{}]*))?\}|[{}]/g;
  for (const { 0: token, 1: index, 2: alignment = '0', 3: specifier, index: offset } of format.matchAll(tokens)) {
    if (index !== undefined) {
      // .NET Framework reads braces that follow a specifier as part of it.
      if ((specifier !== undefined && format[offset + token.length] === '}') || index.length > 5 || alignment.length > 5)
        return undefined;
      parts.push({ index: Number(index), alignment: Number(alignment), format: specifier || undefined });
    } else if (token === '{' || token === '}') {
      const hasEscapeInSpecifier = /^\{[\d ,-]+:[^{}]*\{\{/.test(format.slice(offset));
      return hasEscapeInSpecifier
        ? undefined
        : { error: `The format '${format}' has a brace that is neither a placeholder's nor doubled.` };
    } else {
      parts.push({ text: token === '{{' || token === '}}' ? token.slice(1) : token, offset });
    }
  }
  return parts;
}

/** An integer under the formats that are the same in every culture: `D3`, `X2`, `000`, `F0`. */
export function formatNumber(value: number, format: string | undefined): string | undefined {
  if (!Number.isSafeInteger(value) || Math.abs(value) >= 1e15) return undefined;
  const padded = (width: number): string => (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
  if (format === undefined || /^(?:g|f0|)$/i.test(format)) return padded(0);
  if (/^#*0+$/.test(format)) return padded(format.replaceAll('#', '').length);
  const [, kind, width] = /^([dx])(\d{0,2})$/i.exec(format) ?? [];
  if (kind === undefined) return undefined;
  if (kind.toLowerCase() === 'd') return padded(Number(width));
  // A negative number's digits depend on the width of its type.
  if (value < 0) return undefined;
  const digits = value.toString(16).padStart(Number(width), '0');
  return kind === 'X' ? digits.toUpperCase() : digits;
}
