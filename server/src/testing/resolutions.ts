import assert from 'node:assert/strict';
import { resolveCode } from '../evaluate/driver/resolve';
import type { Target } from '../paths/target';

/** The values of the last statement, joined by `|`; or `error` or `unknown`. Folders that are not given show as symbols. */
export function resolved(code: string, target: Target, assumptions = {}): string {
  const { status, values } = resolveCode(code, target, assumptions);
  return status === 'error' || status === 'unknown' ? status : values.join('|');
}

/** One test for each row: the code, what 5.1 gives and, if that differs, what PowerShell 7 on Windows gives. */
export function itResolvesOnWindows(rows: readonly (readonly [string, string, string?])[], assumptions = {}): void {
  for (const [code, desktop, modern = desktop] of rows) {
    it(code, () => {
      assert.deepEqual(
        [resolved(code, 'powershell-5.1', assumptions), resolved(code, 'pwsh-windows', assumptions)],
        [desktop, modern],
      );
    });
  }
}
