autocmd BufNewFile,BufRead *.nectar setlocal filetype=nectar
