local M = {}

--- An empty list means that the user starts the server in another way.
function M.command()
  local command = vim.deepcopy(vim.g.nectar_command or { "nectar", "lsp" })
  -- On Windows, npm installs a .cmd file, which starts by its full name only.
  if command[1] and vim.fn.executable(command[1]) == 1 then
    command[1] = vim.fn.exepath(command[1])
  end
  return command
end

function M.config()
  return {
    cmd = M.command(),
    filetypes = { "nectar" },
    root_markers = { "Nectar.toml", "nectar.toml", ".git" },
  }
end

--- What vim.lsp.enable() does since Neovim 0.11.
local function start(event)
  if vim.bo[event.buf].buftype ~= "" then
    return
  end
  local config = M.config()
  local root = vim.fs.root(event.buf, config.root_markers)
  vim.lsp.start({ name = "nectar", cmd = config.cmd, root_dir = root }, { bufnr = event.buf })
end

function M.enable()
  if #M.command() == 0 then
    return
  elseif vim.fn.has("nvim-0.11") == 1 then
    vim.lsp.enable("nectar")
  else
    local group = vim.api.nvim_create_augroup("nectar.server", {})
    vim.api.nvim_create_autocmd("FileType", { group = group, pattern = "nectar", callback = start })
  end
end

return M
