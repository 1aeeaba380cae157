" Offers the language server to vim-lsp, if that is installed.
if exists('g:loaded_nectar')
  finish
endif
let g:loaded_nectar = 1

function! s:RegisterServer() abort
  let command = get(g:, 'nectar_command', ['nectar', 'lsp'])
  if !empty(command)
    call lsp#register_server({'name': 'nectar', 'cmd': command, 'allowlist': ['nectar']})
  endif
endfunction

augroup nectar
  autocmd!
  autocmd User lsp_setup call s:RegisterServer()
augroup END
