" Indents by brackets and tags. It reads backwards only, so unfinished code below does no harm.
if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal autoindent nolisp nosmartindent
setlocal indentexpr=NectarIndent(v:lnum)
setlocal indentkeys=0},0),0],0.,0=?.,0=&&,0=/>,0=</,0<>>,!^F,o,O
let b:undo_indent = 'setlocal autoindent< lisp< smartindent< indentexpr< indentkeys<'

if exists('*NectarIndent')
  finish
endif

" A tag opens at `<name`, and closes at `/>` or `</`.
" Type arguments count only where their `<` ends a line and their `>` starts one.
let s:opener = '[[({]\|[[:alnum:]_)]\@1<!<\h\|\w\@1<=<$'
let s:closer = '[])}]\|/>\|</\|^>\%( {\| =\|[,;(]\)\@='
let s:operator = '^\%(&&\|||\|[-+*/%<>]\s[^{=]\|[=!<>]=\)'

function! s:StartsInString(lnum) abort
  if has('nvim') && get(b:, 'ts_highlight', 0)
    return v:lua.require'nectar.parser'.starts_in_string(a:lnum)
  endif
  " The end of the line above has the syntax that carries over.
  let stack = a:lnum > 1 ? synstack(a:lnum - 1, col([a:lnum - 1, '$'])) : []
  return !empty(stack) && synIDattr(stack[-1], 'name') =~# 'String$'
endfunction

" Asking the syntax is slow, so a count of the quotes goes first.
function! s:EndsLongString(lnum) abort
  let quotes = count(substitute(getline(a:lnum), '\\.', '', 'g'), '"')
  return quotes % 2 && s:StartsInString(a:lnum)
endfunction

" The line without its comment, its outer space and the text of its strings.
function! s:Code(lnum) abort
  let line = getline(a:lnum)
  if s:EndsLongString(a:lnum)
    let line = '"' . line
  endif
  let line = substitute(line, '"\%([^"\\]\|\\.\=\)*\%("\|$\)\|//.*\|/\*.\{-}\*/',
        \ '\=submatch(0)[0] ==# "/" ? "" : "\"\""', 'g')
  return trim(line)
endfunction

function! s:PreviousCode(lnum) abort
  let lnum = prevnonblank(a:lnum - 1)
  if s:EndsLongString(a:lnum)
    while s:StartsInString(lnum)
      let lnum -= 1
    endwhile
    return lnum
  endif
  while lnum > 0 && getline(lnum) =~# '^\s*//'
    let lnum = prevnonblank(lnum - 1)
  endwhile
  return lnum
endfunction

" Whether a line carries on the expression above it. A selector starts with `.` too.
function! s:Continues(lnum, code) abort
  let above = s:Code(s:PreviousCode(a:lnum))
  " Typing the dot indents the line, before there is a name to go by.
  if a:code =~# '^?\=\.$'
    return above !~# '[{};,]$'
  endif
  if a:code =~# '^?\=\.\h'
    return above !~# '[{;,]$' && (above !~# '}$' || a:code !~# '^[^(]*[{,]$\|:\h')
  endif
  if above =~# '^\u\w*: \w\+,$'
    " Perhaps a bound of a `where` clause.
    return s:Continues(s:PreviousCode(a:lnum), above)
  endif
  return above =~# '\%(=>\=\|:\|\<where\)$'
        \ || above !~# '[[({;,]$' && a:code =~# s:operator . '\|^guard\s*{\|^transition\s*"'
endfunction

" Walks back to the bracket or tag that is still open before a line, or to the start of a statement
" inside it. Gives that line, and whether it is the former.
function! s:Anchor(lnum, to_opener) abort
  let [lnum, closed] = [s:PreviousCode(a:lnum), 0]
  while lnum > 0
    let code = s:Code(lnum)
    let steps = []
    call substitute(code, '\(' . s:opener . '\)\|' . s:closer,
          \ '\=len(add(steps, empty(submatch(1)) ? 1 : -1))', 'g')
    for step in reverse(steps)
      let closed += step
      if closed < 0
        return [lnum, 1]
      endif
    endfor
    let is_start = closed == 0 && !a:to_opener && code !=# '>'
    if is_start && !s:EndsLongString(lnum) && !s:Continues(lnum, code)
      return [lnum, 0]
    endif
    let lnum = s:PreviousCode(lnum)
  endwhile
  return [0, 0]
endfunction

function! NectarIndent(lnum) abort
  if s:StartsInString(a:lnum)
    return -1
  endif
  let code = s:Code(a:lnum)
  let closes = code =~# '^\%(' . s:closer . '\|>$\|>\S\@=[^=]\)'
  let [anchor, opens] = s:Anchor(a:lnum, closes)
  if anchor == 0
    return 0
  endif
  " The block of a condition that spans lines belongs to its first line.
  if opens && s:Code(anchor) =~# s:operator . '.*[^|] {$'
        \ && s:Code(anchor) !~# '\<\%(if\|match\)\>'
    let anchor = s:Anchor(anchor, 0)[0]
  endif
  if code ==# '{' && s:Code(s:PreviousCode(a:lnum)) =~# s:operator
    return indent(anchor)
  endif
  let deeper = !closes && (opens || s:Continues(a:lnum, code))
  return indent(anchor) + (deeper ? shiftwidth() : 0)
endfunction
