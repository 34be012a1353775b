export const targets = ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'] as const;

/** A host that a script is meant for. */
export type Target = (typeof targets)[number];

export type Platform = 'windows' | 'unix';

export function platformOf(target: Target): Platform {
  return target === 'pwsh-unix' ? 'unix' : 'windows';
}

export function separatorOf(platform: Platform): '\\' | '/' {
  return platform === 'unix' ? '/' : '\\';
}

/** How messages name each target. */
export const targetTitles: Readonly<Record<Target, string>> = {
  'powershell-5.1': 'Windows PowerShell 5.1',
  'pwsh-windows': 'PowerShell 7 on Windows',
  'pwsh-unix': 'PowerShell 7 on Linux and macOS',
};
