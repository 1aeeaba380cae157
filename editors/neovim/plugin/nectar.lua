if vim.g.loaded_nectar_nvim or vim.fn.has("nvim-0.10") == 0 then
  return
end
vim.g.loaded_nectar_nvim = true

require("nectar.clone").add_vim_files()
require("nectar.server").enable()

vim.api.nvim_create_user_command("NectarBuildParser", function()
  require("nectar.parser").build()
end, { desc = "Compile the tree-sitter parser for Nectar" })
