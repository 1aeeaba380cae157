if exists('b:current_syntax')
  finish
endif

syntax case match
syntax sync minlines=500

" Of two matches that start at the same place, the later one wins.
syntax match nectarType /\<\u\w*/
syntax match nectarConstant /\<\u[A-Z0-9_]\+\>/
syntax match nectarCall /\<[a-z_]\w*\ze(/
syntax match nectarMacro /\<\l\w*!\ze[[(]/
syntax match nectarNumber /\<\d[0-9_]*\%(\.\d\+\)\=/
syntax match nectarLifetime /'\a\w*/
syntax match nectarArrow /[-=]>/

syntax keyword nectarKeyword as in let use where return
syntax keyword nectarKeyword fn nextgroup=nectarFunction skipwhite
syntax keyword nectarStructure enum impl mod struct trait
syntax keyword nectarModifier mut own pub
syntax keyword nectarConditional if else match
syntax keyword nectarRepeat for while break continue
syntax keyword nectarType bool f32 f64 i32 i64 u32 u64
syntax keyword nectarConstant None Some Ok Err
syntax keyword nectarBoolean true false
syntax keyword nectarSelf self
syntax match nectarFunction /\h\w*/ contained

" A soft keyword is an ordinary name, unless it is followed by what its form needs.
function! s:Soft(group, words, follower, ...) abort
  let pattern = '\.\@1<!\<\%(' . join(split(a:words), '\|') . '\)\>\ze' . a:follower
  execute 'syntax match' a:group '/' . pattern . '/' join(a:000)
endfunction

let s:name = '\s\+\%(\%(in\|as\|if\)\>\)\@!\h'
call s:Soft('nectarStructure', 'agent app auth banking breakpoint breakpoints', s:name)
call s:Soft('nectarStructure', 'cache channel', s:name)
call s:Soft('nectarStructure', 'component contract db embed form keyframes map miniprogram', s:name)
call s:Soft('nectarStructure', 'page payment pdf router spring stagger store theme upload', s:name)
call s:Soft('nectarModifier', 'async atomic lazy must_use secret', s:name)
call s:Soft('nectarKeyword', 'a11y await catch field gesture prompt selector signal state', s:name)
call s:Soft('nectarKeyword', 'on_connect on_disconnect on_message render stream virtual', s:name)
call s:Soft('nectarKeyword', 'throw yield', '\s\+[[:alnum:]_"([]')
call s:Soft('nectarKeyword', 'action computed effect mutation query tool', s:name,
      \ 'nextgroup=nectarFunction skipwhite')
call s:Soft('nectarKeyword', 'chunk index prompt provider route shortcut', '\s\+"')
call s:Soft('nectarKeyword', 'store test transition', '\s\+"')
call s:Soft('nectarKeyword', 'breakpoints error_boundary fallback guard layout manifest', '\s*{')
call s:Soft('nectarKeyword', 'meta parallel permissions render select skeleton spawn try', '\s*{')
call s:Soft('nectarKeyword', 'fallback', '\s*=>')
call s:Soft('nectarKeyword', 'channel suspend trace', '[(<]')
call s:Soft('nectarMacro', 'animate assert assert_eq download env fetch flag import navigate', '(')
delfunction s:Soft

syntax region nectarBlock matchgroup=nectarBrace start=/{/ end=/}/ transparent fold

syntax region nectarString start=/"/ skip=/\\./ end=/"/ contains=nectarEscape,@Spell
syntax region nectarFormatString start=/\<f"/ skip=/\\./ end=/"/
      \ contains=nectarEscape,nectarHole,@Spell
syntax region nectarHole matchgroup=nectarDelimiter start=/{/ end=/}/ contained contains=TOP
syntax match nectarEscape /\\./ contained

" After a word, `<` opens type arguments.
syntax region nectarTag matchgroup=nectarTagName start=/[[:alnum:]_)]\@1<!<\h[[:alnum:]_-]*/
      \ end=/\/\=>/ matchgroup=NONE end=/\ze[<};)]/
      \ contains=nectarAttribute,nectarString,nectarHole,nectarComment
syntax match nectarTagName /<\/\h[[:alnum:]_-]*\s*>/
syntax match nectarAttribute /\h[[:alnum:]_:-]*/ contained

syntax match nectarKeyword /\.\@1<!\<styles\=\ze\s*{/ nextgroup=nectarRules skipwhite
syntax match nectarKeyword /\.\@1<!\<transition\ze\s*{/ nextgroup=nectarDeclarations skipwhite
syntax region nectarRules matchgroup=nectarBrace start=/{/ end=/}/ contained fold
      \ contains=nectarSelector,nectarAtRule,nectarDeclarations,nectarString,nectarComment
syntax match nectarSelector /[.#:]*\h[[:alnum:]_-]*/ contained
syntax match nectarAtRule /@[^{}]*/ contained nextgroup=nectarRules
syntax region nectarDeclarations matchgroup=nectarBrace start=/{/ end=/}/ contained fold
      \ contains=nectarProperty,nectarCssNumber,nectarString,nectarComment
syntax match nectarCssNumber /#\x\+\>\|\<\d[[:alnum:].%]*/ contained
syntax match nectarProperty /[[:alnum:]_-]\+\ze\s*:/ contained

syntax region nectarComment start=/\/\// end=/$/ contains=nectarTodo,@Spell
syntax region nectarComment start=/\/\*/ end=/\*\// contains=nectarTodo,@Spell
syntax keyword nectarTodo TODO FIXME contained

highlight default link nectarArrow Operator
highlight default link nectarAtRule PreProc
highlight default link nectarAttribute Type
highlight default link nectarBoolean Boolean
highlight default link nectarCall Function
highlight default link nectarComment Comment
highlight default link nectarConditional Conditional
highlight default link nectarConstant Constant
highlight default link nectarCssNumber Number
highlight default link nectarDelimiter Delimiter
highlight default link nectarEscape SpecialChar
highlight default link nectarFormatString String
highlight default link nectarFunction Function
highlight default link nectarKeyword Keyword
highlight default link nectarLifetime Special
highlight default link nectarMacro Macro
highlight default link nectarModifier StorageClass
highlight default link nectarNumber Number
highlight default link nectarProperty Type
highlight default link nectarRepeat Repeat
highlight default link nectarSelector Identifier
highlight default link nectarSelf Constant
highlight default link nectarString String
highlight default link nectarStructure Keyword
highlight default link nectarTagName Identifier
highlight default link nectarTodo Todo
highlight default link nectarType Type

let b:current_syntax = 'nectar'
