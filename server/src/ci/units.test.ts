import assert from 'node:assert/strict';
import { check } from '../service/check';
import { pathMap } from '../service/path-map';
import { inEachUnit } from '../service/units';
import { openCiFile, pipeline, workflow } from '../testing/ci-files';
import { launchesOf } from '../units/unit';

/** Each step's targets; a `?` marks one that is only assumed. */
function hostsIn(text, name?) {
  return openCiFile(text, {}, name).units.map(({ source }) =>
    launchesOf(source)
      .map(({ target, isAssumed }) => target + (isAssumed ? '?' : ''))
      .join(' '),
  );
}

function readsIn(text, name?) {
  const { workspace, path } = openCiFile(text, {}, name);
  const rows = inEachUnit(workspace, path, (unit) => pathMap(workspace, unit));
  return rows.filter(({ effect }) => effect !== 'enter' && effect !== 'unknown').map((row) => row.path);
}

const matrix = (rest = '') => `strategy:\n  matrix:\n    os: [windows-2022, ubuntu-latest]${rest}\nruns-on: \${{ matrix.os }}`;
const action = (steps) => `runs:\n  using: composite\n  steps:\n${steps.replace(/^/gm, '  ')}\n`;

describe("a GitHub step's hosts", () => {
  for (const [title, steps, job, expected] of [
    ['are PowerShell 7 by default on Windows', '- run: a', undefined, ['pwsh-windows']],
    ['are none by default on Linux', '- run: a', 'runs-on: ubuntu-latest', []],
    ['follow shell', '- {run: a, shell: PowerShell}\n- {run: a, shell: cmd}', undefined, ['powershell-5.1']],
    ['follow a custom shell', '- {run: a, shell: "pwsh -File {0}"}', 'runs-on: macos-14', ['pwsh-unix']],
    ['follow defaults', '- run: a', 'runs-on: ubuntu-22.04\ndefaults: {run: {shell: pwsh}}', ['pwsh-unix']],
    ['follow labels', '- run: a', 'runs-on: [self-hosted, Windows]', ['pwsh-windows']],
    ['follow a container', '- {run: a, shell: pwsh}', 'runs-on: big\ncontainer: alpine', ['pwsh-unix']],
    ['are assumed on a runner of no known system', '- {run: a, shell: pwsh}\n- run: a', 'runs-on: big', ['pwsh-windows?']],
    ['are those of the matrix', '- {run: a, shell: pwsh}\n- run: a', matrix(), ['pwsh-windows pwsh-unix', 'pwsh-windows']],
    ['leave out what is excluded', '- {run: a, shell: pwsh}', matrix('\n    exclude: [{os: windows-2022}]'), ['pwsh-unix']],
    [
      'take in what is included',
      '- run: a',
      `defaults: {run: {shell: "\${{ matrix.shell }}"}}\n${matrix('\n    include: [{os: windows-2022, shell: powershell}]')}`,
      ['powershell-5.1'],
    ],
    ['heed runner.os', "- {run: a, shell: pwsh, if: runner.os != 'Windows'}", matrix(), ['pwsh-unix']],
    [
      'heed the matrix',
      `- run: a\n  shell: pwsh\n  if: \${{ always() && startsWith(matrix.os, 'win') }}`,
      matrix(),
      ['pwsh-windows'],
    ],
    [
      'are in doubt under a condition of the job',
      '- {run: a, shell: pwsh, if: env.WANTED}',
      matrix(),
      ['pwsh-windows? pwsh-unix?'],
    ],
    [
      'are sure under a condition of the event',
      "- {run: a, shell: pwsh, if: github.ref == 'x'}",
      matrix(),
      ['pwsh-windows pwsh-unix'],
    ],
    [
      'are those of both uses of an anchor',
      '- {run: &a b, shell: pwsh}\n- {run: *a, shell: powershell}',
      undefined,
      ['powershell-5.1 pwsh-windows'],
    ],
    [
      'are those of a script that bash starts',
      '- run: make && pwsh -NoProfile -File b.ps1',
      'runs-on: ubuntu-latest',
      ['pwsh-unix'],
    ],
    ['are none where bash has moved first', '- run: cd a && pwsh -File b.ps1', 'runs-on: ubuntu-latest', []],
  ]) {
    it(title, () => assert.deepEqual(hostsIn(workflow(steps, job)), expected));
  }

  it('are told by its condition in an action', () => {
    const steps = "- {run: a, shell: pwsh}\n- {run: a, shell: pwsh, if: runner.os == 'Linux'}";
    assert.deepEqual(hostsIn(action(steps), 'action.yml'), ['pwsh-windows?', 'pwsh-unix']);
  });
});

describe("an Azure step's hosts", () => {
  const linux = 'pool: {vmImage: ubuntu-latest}';
  for (const [title, steps, head, expected] of [
    ['follow the shorthand', '- pwsh: a\n- powershell: a\n- script: a', undefined, ['pwsh-windows', 'powershell-5.1']],
    ['are PowerShell 7 on Linux', '- powershell: a', linux, ['pwsh-unix']],
    ['are assumed in a template', '- powershell: a', 'parameters: {}', ['powershell-5.1?']],
    [
      'follow the input pwsh',
      '- {task: PowerShell@2, inputs: {targetType: inline, script: a, pwsh: true}}',
      undefined,
      ['pwsh-windows'],
    ],
    [
      'include AzurePowerShell',
      '- {task: AzurePowerShell@5, inputs: {ScriptType: InlineScript, Inline: a}}',
      undefined,
      ['powershell-5.1'],
    ],
    [
      'follow the script type of AzureCLI',
      ['pscore', 'bash']
        .map((type) => `- {task: AzureCLI@2, inputs: {scriptType: ${type}, scriptLocation: inlineScript, inlineScript: a}}`)
        .join('\n'),
      undefined,
      ['pwsh-windows'],
    ],
    [
      'are those of the matrix',
      '- pwsh: a',
      'strategy: {matrix: {A: {image: macOS-14}, B: {image: windows-2022}}}\npool:\n  vmImage: $(image)',
      ['pwsh-windows pwsh-unix'],
    ],
    [
      'follow a matrix into runtime expressions and inputs',
      '- task: PowerShell@2\n  inputs: {filePath: a.ps1, pwsh: $(core)}',
      "strategy: {matrix: {A: {image: ubuntu-24.04, core: true}, B: {image: windows-2022, core: false}}}\npool:\n  vmImage: $[ variables['image'] ]",
      ['powershell-5.1 pwsh-unix'],
    ],
    [
      'heed Agent.OS',
      "- pwsh: a\n  condition: and(succeeded(), eq(variables['Agent.OS'], 'Linux'))",
      'parameters: {}',
      ['pwsh-unix'],
    ],
    [
      'are found under a template condition',
      '- ${{ if parameters.a }}:\n  - pwsh: a\n- ${{ else }}:\n  - pwsh: b',
      linux,
      ['pwsh-unix', 'pwsh-unix'],
    ],
    [
      'are not known for steps given to a template',
      '- template: t.yml\n  parameters:\n    first:\n    - pwsh: a',
      linux,
      ['pwsh-windows?'],
    ],
  ]) {
    it(title, () => assert.deepEqual(hostsIn(pipeline(steps, head)), expected));
  }

  it('are those of the nearest pool', () => {
    const text = `${linux}\nstages:\n- stage: a\n  jobs:\n  - job: a\n    steps:\n    - pwsh: a\n  - job: b\n    pool: {vmImage: windows-2022}\n    steps:\n    - pwsh: b`;
    assert.deepEqual(hostsIn(text, 'eng/build.yml'), ['pwsh-unix', 'pwsh-windows']);
  });
});

describe("a step's paths", () => {
  for (const [title, text, expected] of [
    ['start at the repository', workflow('- run: gc a'), ['<repository>\\a']],
    ['start at the working directory', workflow('- {run: gc ../a, working-directory: ./b/c}'), ['<repository>\\b\\a']],
    ['start at the process directory for .NET', workflow(`- run: "[IO.File]::ReadAllText('a')"`), ['<repository>\\a']],
    [
      'take the workspace in any quoting',
      workflow(`- run: gc '\${{ github.workspace }}/a', "$env:GITHUB_WORKSPACE/b"`),
      ['<repository>\\a', '<repository>\\b'],
    ],
    [
      'take env',
      workflow(
        '- run: gc "${{ env.B }}/$env:A"\n  env:\n    B: ${{ runner.temp }}/${{ env.A }}',
        'runs-on: windows-2022\nenv: {A: a}',
      ),
      ['<$env:RUNNER_TEMP>\\a\\a'],
    ],
    [
      'do not trust what another step may reassign',
      workflow('- run: echo A=b >> $GITHUB_ENV\n  shell: bash\n- run: gc x/$env:A', 'runs-on: windows-2022\nenv: {A: a}'),
      ['<repository>\\x\\<$env:A>'],
    ],
    [
      "take each platform's own leg",
      workflow(
        '- {run: "gc ${{ matrix.to }}", shell: pwsh}',
        matrix('\n    include: [{os: windows-2022, to: "D:/a"}, {os: ubuntu-latest, to: /b}]'),
      ),
      ['D:\\a', '/b'],
    ],
    ['name what is not known', workflow('- run: gc "a/${{ inputs.b }}"'), ['<repository>\\a\\<${{ inputs.b }}>']],
    [
      'are not in the repository if that lies in a subfolder',
      workflow('- run: gc a').replace('@v4', '@v4\n    with: {path: main}'),
      ['<$env:GITHUB_WORKSPACE>\\a'],
    ],
    [
      'take macros and variables',
      pipeline('- pwsh: gc $(Out)\\b, $env:OUT', 'variables:\n  Out: $(Build.SourcesDirectory)\\a'),
      ['<repository>\\a\\b', '<repository>\\a'],
    ],
    [
      'do not trust a variable that a later template or condition may replace',
      pipeline(
        '- pwsh: gc x/$(a), x/$(b), x/$(c)',
        'variables:\n- {name: a, value: a}\n- template: t.yml\n- {name: b, value: b}\n- {name: c, value: c}\n- ${{ if p }}:\n  - ${{ if q }}:\n    - {name: c, value: d}',
      ),
      ['<repository>\\x\\<$(a)>', '<repository>\\x\\b', '<repository>\\x\\<$(c)>'],
    ],
    ['leave a command in $( ) to PowerShell', pipeline('- pwsh: gc "$(pwd)\\a"'), ['<repository>\\a']],
    ['survive a variable that names itself', pipeline('- pwsh: gc $(a)', 'variables:\n  a: x/$(a)'), ['<repository>\\x\\<$(a)>']],
    [
      'are not in the repository beside a second one',
      pipeline('- checkout: self\n- checkout: tools\n- pwsh: gc a'),
      ['<$env:BUILD_SOURCESDIRECTORY>\\a'],
    ],
    [
      "start at the repository for a task's file",
      pipeline('- {task: PowerShell@2, inputs: {filePath: a.ps1, workingDirectory: b}}'),
      ['<repository>\\a.ps1'],
    ],
  ]) {
    it(title, () => assert.deepEqual(readsIn(text), expected));
  }

  it("know an action's folder", () => {
    const text = action('- run: gc ${{ github.action_path }}/a\n  shell: pwsh');
    assert.deepEqual(readsIn(text, '.github/actions/b/action.yml'), ['<repository>\\.github\\actions\\b\\a']);
  });
});

describe('reading a CI file', () => {
  const findingsOf = (text, files = {}, name?) => {
    const { workspace, path } = openCiFile(text, files, name);
    return check(workspace, path).map(({ rule, message }) => `${rule}: ${message}`);
  };

  it('takes a placeholder wherever text may stand', () => {
    const code = [
      '$a = $${{ parameters.a }}',
      '(Get-Date).AddDays(${{ parameters.b }})',
      "if ($(Ready) -and '${{ format('}}{0}', 1) }}') { }",
      '$(Setup)',
      'Copy-Item a b $(Flags)',
    ];
    const files = { a: '' };
    assert.deepEqual(findingsOf(pipeline(`- pwsh: |\n    ${code.join('\n    ')}`), files), []);
    assert.match(findingsOf(pipeline('- pwsh: if ($(Ready) { }'))[0], /^unparsed-code/);
  });

  it('says so once if the YAML is broken', () => {
    assert.deepEqual(
      findingsOf(workflow('- run: "a\n- run: b: c')).map((line) => line.split(',')[0]),
      ['unparsed-code: Pathwise did not check this: The file is not valid YAML'],
    );
  });

  it('is not swollen by aliases', () => {
    const levels = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`);
    assert.deepEqual(hostsIn(`a0: &a0 [{pwsh: a}]\n${levels.join('\n')}\nsteps: *a40\npool: *a40`), ['pwsh-windows?']);
  });

  it('is done for CI files only', () => {
    const others = {
      'compose.yml': 'services:\n  a:\n    image: b',
      '.gitlab-ci.yml': 'stages:\n  - build\na:\n  script:\n    - b',
      '.circleci/config.yml': 'jobs:\n  a:\n    steps:\n      - checkout\n      - run: b',
      'eng/steps.yaml': 'steps:\n- pwsh: a',
    };
    const { workspace, path } = openCiFile(workflow(''), others);
    assert.deepEqual(workspace.scriptsIn('/repo'), [path, '/repo/eng/steps.yaml']);
    assert.throws(() => check(workspace, '/repo/compose.yml'), /not a GitHub workflow, a GitHub action or an Azure pipeline/);
  });
});
