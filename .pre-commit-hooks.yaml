- id: pathwise
  name: Pathwise
  description: Catches path bugs in PowerShell scripts and CI steps.
  entry: pathwise check --force-exclude
  language: node
  files: (?i)\.(ps[md]?1|ya?ml)$
  require_serial: true
