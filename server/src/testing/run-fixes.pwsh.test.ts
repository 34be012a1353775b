import { describeFixes } from './run-fixes';

const combine = "[IO.Path]::Combine($PSScriptRoot, '/data.txt')";

describeFixes('running fixes', [
  {
    title: 'the three folders differ, and arguments arrive',
    rule: 'rooted-child',
    script: `${combine}; "$PWD"; [Environment]::CurrentDirectory; $args[0]; $env:PATHWISE_LEFT; $env:PATHWISE_LEFT = 'left over'`,
    args: ['given'],
    before: '/data.txt\n<root>/location\n<root>/process\ngiven\n',
    after: '<root>/script/data.txt\n<root>/location\n<root>/process\ngiven\n',
  },
  {
    title: 'errors are shown in order, and only a throw ends the script',
    rule: 'rooted-child',
    script: `[IO.File]::ReadAllText(${combine}); Get-Item absent; 'on'; throw 'stop'; 'never'`,
    files: { 'script/data.txt': 'data' },
    fix: /separator/,
    before: 'error: FileNotFoundException\nerror: PathNotFound\non\nerror: stop',
    after: 'data\nerror: PathNotFound\non\nerror: stop',
  },
  { title: 'a case without expectations', rule: 'rooted-child', script: combine },
]);
