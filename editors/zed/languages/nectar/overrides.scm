[(string) (string_content)] @string
[(line_comment) (block_comment)] @comment.inclusive
