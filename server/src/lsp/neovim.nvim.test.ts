import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeWith, programPath } from '../testing/programs';

const root = join(__dirname, '..', '..', '..');

const session = String.raw`
local function wait(what, test) assert(vim.wait(30000, test, 20), 'no ' .. what) end
local seen = {}

vim.cmd.edit('a.ps1')
wait('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)[1]
seen.diagnostic = { found.source, found.code, found.lnum, found.col }

vim.api.nvim_win_set_cursor(0, { 1, 1 })
vim.lsp.buf.hover()
wait('hover', function() return vim.b.lsp_floating_preview ~= nil end)
seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview), 0, -1, true), '\n')

vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
wait('fix', function() return #vim.diagnostic.get(0) == 0 end)
vim.cmd.write()
vim.fn.writefile({ vim.json.encode(seen) }, 'seen.json')
`;

describeWith(['nvim'], 'Neovim, set up as docs/neovim.md says', function () {
  this.timeout(120_000);
  let folder, seen;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'pathwise-nvim-'));
    const [, setUp] = /```lua\n(.*?)```/s.exec(readFileSync(join(root, 'docs', 'neovim.md'), 'utf8'));
    writeFileSync(
      join(folder, 'init.lua'),
      setUp.replace('/path/to/pathwise/', () => `${root.replaceAll('\\', '/')}/`),
    );
    writeFileSync(join(folder, 'session.lua'), session);
    writeFileSync(join(folder, 'a.ps1'), "$site = Join-Path $PSScriptRoot 'site'\n[IO.Path]::Combine($site, '\\logs')\n");
    const homes = Object.fromEntries(['CONFIG', 'DATA', 'STATE', 'CACHE'].map((name) => [`XDG_${name}_HOME`, folder]));
    const { status, stderr } = spawnSync(programPath('nvim'), ['--headless', '-n', '-u', 'init.lua', '-l', 'session.lua'], {
      cwd: folder,
      env: { ...process.env, ...homes },
      encoding: 'utf8',
      timeout: 110_000,
    });
    assert.equal(status, 0, stderr);
    seen = JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'));
  });
  after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

  it('shows a diagnostic', () => assert.deepEqual(seen.diagnostic, ['pathwise', 'rooted-child', 1, 26]));
  it('shows a hover', () => assert.match(seen.hover, /<script folder>\\site/));
  it('applies a fix', () => assert.match(readFileSync(join(folder, 'a.ps1'), 'utf8'), /Combine\(\$site, 'logs'\)/));
});
