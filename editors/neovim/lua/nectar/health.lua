local M = {}

local QUERIES = { "highlights", "injections", "locals", "folds", "indents", "textobjects" }

local function check_server()
  vim.health.start("Language server")
  local command = require("nectar.server").command()
  if #command == 0 then
    return vim.health.info("g:nectar_command is empty, so this plugin starts no server")
  end
  local advice = "Run `nectar setup neovim` again, or set g:nectar_command."
  if vim.fn.executable(command[1]) == 0 then
    return vim.health.error(("`%s` was not found"):format(command[1]), advice)
  end
  local shown = table.concat(command, " ")
  local result = vim.system(vim.list_extend(command, { "--help" }), { text = true }):wait(30000)
  -- The compiler is called `nectar` too, and its server does not work with Neovim.
  if result.code == 0 and result.stdout:find("nectar lsp", 1, true) then
    vim.health.ok(("`%s` runs"):format(shown))
  else
    vim.health.error(("`%s` is not the toolchain's language server"):format(shown), advice)
  end
end

local function check_parser()
  vim.health.start("Tree-sitter")
  local advice = "Run `nectar setup neovim`, or :NectarBuildParser in a clone."
  local loaded, failure = pcall(vim.treesitter.language.inspect, "nectar")
  if not loaded then
    return vim.health.error("the parser does not load: " .. tostring(failure), advice)
  end
  vim.health.ok("the parser loads")
  for _, name in ipairs(QUERIES) do
    local compiled, query = pcall(vim.treesitter.query.get, "nectar", name)
    if compiled and query then
      vim.health.ok(name .. ".scm suits the parser")
    else
      vim.health.error(("%s.scm: %s"):format(name, query or "missing"), advice)
    end
  end
end

function M.check()
  if vim.fn.has("nvim-0.10") == 0 then
    return vim.health.error("Neovim 0.10 or later is needed")
  end
  check_server()
  check_parser()
end

return M
