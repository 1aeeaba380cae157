vim.filetype.add({ extension = { nectar = "nectar" } })
