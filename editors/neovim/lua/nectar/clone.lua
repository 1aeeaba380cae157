-- Where the plugin is used straight from the repository, it finds the rest beside it.
local M = {}

M.plugin = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h")

--- A folder of the repository, or nil where `nectar setup` installed the plugin.
function M.folder(path)
  local editors = vim.fs.dirname(M.plugin)
  local folder = vim.fs.joinpath(vim.fs.dirname(editors), path)
  return vim.fs.basename(editors) == "editors" and vim.uv.fs_stat(folder) and folder or nil
end

--- Options, indentation and the fallback colours are shared with Vim.
function M.add_vim_files()
  local folder = M.folder("editors/vim")
  if folder then
    vim.opt.runtimepath:prepend(folder)
  end
end

return M
