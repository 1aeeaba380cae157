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

--- Neovim asks for code lenses only when it is told to.
local function show_lenses(event)
  local client = vim.lsp.get_client_by_id(event.data.client_id)
  if not client or client.name ~= "nectar" or vim.g.nectar_lenses == false then
    return
  end
  if not client.server_capabilities.codeLensProvider then
    return
  elseif vim.lsp.codelens.enable then
    return vim.lsp.codelens.enable(true, { bufnr = event.buf })
  end
  local function refresh()
    vim.lsp.codelens.refresh({ bufnr = event.buf })
  end
  vim.api.nvim_create_autocmd({ "TextChanged", "InsertLeave" }, {
    group = vim.api.nvim_create_augroup("nectar.lenses." .. event.buf, {}),
    buffer = event.buf,
    callback = refresh,
  })
  refresh()
end

function M.enable()
  local lenses = vim.api.nvim_create_augroup("nectar.lenses", {})
  vim.api.nvim_create_autocmd("LspAttach", { group = lenses, callback = show_lenses })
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
