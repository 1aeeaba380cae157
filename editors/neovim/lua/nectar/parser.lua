local clone = require("nectar.clone")

local M = {}

local function fail(message)
  vim.notify("Nectar: " .. message, vim.log.levels.ERROR)
end

function M.build()
  local source = clone.folder("grammar/src")
  if not source then
    return fail("run `nectar setup neovim`, which builds the parser")
  end
  local compiler = vim.env.CC or "cc"
  if vim.fn.executable(compiler) == 0 then
    return fail(("the C compiler `%s` was not found; install one, or set CC"):format(compiler))
  end

  local folder = vim.fs.joinpath(vim.fn.stdpath("data"), "site/parser")
  vim.fn.mkdir(folder, "p")
  -- Writing over a library that a running editor has loaded would crash it.
  local built = vim.fs.joinpath(folder, ".nectar.tmp")
  local command = { compiler, "-shared", "-fPIC", "-O2", "-I.", "-o", built }
  vim.list_extend(command, { "parser.c", "scanner.c" })
  local result = vim.system(command, { cwd = source, text = true }):wait()
  if result.code ~= 0 then
    return fail("the parser did not compile:\n" .. result.stderr)
  end
  assert(vim.uv.fs_rename(built, vim.fs.joinpath(folder, "nectar.so")))
  vim.notify("Nectar: built the parser; restart Neovim to use it")
end

local STRINGS = { string = true, string_content = true, format_string = true, prompt_string = true }

--- For the indent script, which has no syntax groups to ask while tree-sitter colours the buffer.
function M.starts_in_string(lnum)
  local row = lnum - 1
  local root = vim.treesitter.get_parser(0):parse()[1]:root()
  local node = root:named_descendant_for_range(row, 0, row, 0)
  return node ~= nil and STRINGS[node:type()] == true and node:start() < row
end

return M
