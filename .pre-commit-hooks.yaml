- id: pathwise
  name: Pathwise
  description: Catches path bugs in PowerShell scripts.
  entry: pathwise check --force-exclude
  language: node
  files: (?i)\.ps[md]?1$
  require_serial: true
