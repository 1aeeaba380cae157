-- Without the parser, the Vim syntax file colours the buffer.
if not pcall(vim.treesitter.start) then
  return
end

vim.opt_local.foldexpr = "v:lua.vim.treesitter.foldexpr()"

local undo = "setlocal foldexpr< | call v:lua.vim.treesitter.stop()"
vim.b.undo_ftplugin = vim.b.undo_ftplugin and (vim.b.undo_ftplugin .. " | " .. undo) or undo
