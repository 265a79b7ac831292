import {execFile} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {afterAll, beforeAll, expect, test, vi} from 'vitest'
import {
  buildCommand,
  hasProgram,
  project,
  removeCommand,
  repository
} from '../../packages/cutdown-cli/test/support.ts'

let folder, neovim

async function remote(...args) {
  const all = ['--headless', '--clean', '--server', folder.path('socket'), ...args]
  return (await promisify(execFile)('nvim', all, {cwd: folder.path('.')})).stdout
}
const type = (keys) => remote('--remote-send', keys)
const evaluate = async (lua) =>
  JSON.parse(await remote('--remote-expr', `luaeval('vim.json.encode(${lua})')`))
const text = (buffer = '0') =>
  evaluate(`table.concat(vim.api.nvim_buf_get_lines(${buffer}, 0, -1, true), "\\n")`)
const codes = () =>
  evaluate('vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(0))')

async function open(name, content) {
  folder.write(name, content)
  await type(`<Esc>:edit ${name}<CR>`)
  await expect
    .poll(() => evaluate('{vim.fn.expand("%"), vim.bo.commentstring}'))
    .toEqual([name, '# %s'])
}

beforeAll(async () => {
  if (!hasProgram('nvim'))
    throw new Error('Found no `nvim` on the PATH. These tests need Neovim 0.12.')
  await buildCommand()
  const manual = readFileSync(join(repository, 'docs', 'editors.md'), 'utf8')
  folder = project({'init.lua': /```lua\n(.*?)```/s.exec(manual)[1], '.cutdownrc': '{}'})
  neovim = folder.start('HOME=$PWD/.home exec nvim --headless -n -u init.lua --listen ./socket')
  await vi.waitFor(() => evaluate('1'), {timeout: 60_000})
})

afterAll(async () => {
  if (!neovim) return
  neovim.child.kill()
  await neovim.ended
  removeCommand()
})

test('a diagnostic is shown, and its fix is taken', async () => {
  await open('fix.cutdown', '😀 quick\r\nbrown\r\n')
  await expect.poll(codes).toEqual(['glued-words'])
  await type(
    '$:lua vim.lsp.buf.code_action({apply = true, filter = function(a) return a.isPreferred end})<CR>'
  )
  await expect.poll(text).toBe('😀 quick \nbrown')
  await expect.poll(codes).toEqual([])
})

test.each([
  ['quick', 'quick \n'],
  ['- quick', '- quick\n- '],
  ['> quick', '> quick \n> '],
  ['- a\n  1. quick', '- a\n  1. quick\n  2. ']
])('Enter after %j', async (before, after) => {
  await open(`enter-${after.length}.cutdown`, before)
  await type('GA<CR>')
  await expect.poll(text).toBe(after)
  await type('brown')
  await expect.poll(text).toBe(`${after}brown`)
})

test('a renamed heading takes its links along', async () => {
  folder.write('from.cutdown', '[a](to.cutdown#old)\n')
  await open('to.cutdown', '= Old\n')
  await type('$:lua vim.lsp.buf.rename("New name")<CR>')
  await expect.poll(() => text('vim.fn.bufnr("from.cutdown")')).toBe('[a](to.cutdown#new-name)')
})

test('a file that appears on the disk is seen', async () => {
  await open('link.cutdown', '[a](later.cutdown)\n')
  await expect.poll(codes).toEqual(['broken-link'])
  folder.write('later.cutdown', '')
  await expect.poll(codes).toEqual([])
})
