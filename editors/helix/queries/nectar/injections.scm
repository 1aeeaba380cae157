; Derived from grammar/queries by `npm run generate:queries`.

([(line_comment) (block_comment)] @injection.content
  (#set! injection.language "comment"))
