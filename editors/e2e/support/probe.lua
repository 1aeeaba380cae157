-- Helpers for the Lua that the tests run inside Neovim.
local PATIENCE_MILLISECONDS = 120000

local M = {}

function M.wait(what, condition)
  assert(vim.wait(PATIENCE_MILLISECONDS, condition, 50), "timed out waiting for " .. what)
end

function M.wait_for_server()
  M.wait("the server", function()
    return #vim.lsp.get_clients({ bufnr = 0, name = "nectar" }) > 0
  end)
end

function M.go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "cW") > 0, "not found: " .. text)
end

--- The capture that colours the first place where the text stands.
function M.colour(text)
  M.go_to(text)
  vim.treesitter.get_parser():parse(true)
  local captures = vim.treesitter.get_captures_at_cursor()
  return vim.iter(captures):rfind(function(name)
    return name ~= "spell"
  end)
end

function M.text()
  return table.concat(vim.fn.getline(1, "$"), "\n") .. "\n"
end

function M.answer(question)
  local ok, value = pcall(question)
  local report = { value = value, failed = not ok or vim.v.errmsg ~= "", errmsg = vim.v.errmsg }
  vim.fn.writefile({ vim.json.encode(report) }, vim.env.HOME .. "/answer")
  vim.cmd("quitall!")
end

return M
