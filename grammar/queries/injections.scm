; Templates, styles and the holes of f-strings are part of the grammar, and need no injection.
([(line_comment) (block_comment)] @injection.content
  (#set! injection.language "comment"))
