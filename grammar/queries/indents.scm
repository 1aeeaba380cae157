; The outer braces of `{if …}`, `{for …}` and `{match …}` add no level to that of their blocks.
(block "}" @indent.branch @indent.end) @indent.begin
(member_list "}" @indent.branch @indent.end) @indent.begin
(item_list "}" @indent.branch @indent.end) @indent.begin
(field_list "}" @indent.branch @indent.end) @indent.begin
(variant_list "}" @indent.branch @indent.end) @indent.begin
(initializer_list "}" @indent.branch @indent.end) @indent.begin
(object_expression "}" @indent.branch @indent.end) @indent.begin
(match_block "}" @indent.branch @indent.end) @indent.begin
(task_list "}" @indent.branch @indent.end) @indent.begin
(use_group "}" @indent.branch @indent.end) @indent.begin
(field_pattern_list "}" @indent.branch @indent.end) @indent.begin
(error_boundary "}" @indent.branch @indent.end) @indent.begin
(template_block "}" @indent.branch @indent.end) @indent.begin
(template_match_block "}" @indent.branch @indent.end) @indent.begin
(interpolation "}" @indent.branch @indent.end) @indent.begin
(rule_list "}" @indent.branch @indent.end) @indent.begin
(declaration_list "}" @indent.branch @indent.end) @indent.begin

(parameters ")" @indent.branch @indent.end) @indent.begin
(arguments ")" @indent.branch @indent.end) @indent.begin
(parenthesized_expression ")" @indent.branch @indent.end) @indent.begin
(tuple_expression ")" @indent.branch @indent.end) @indent.begin
(tuple_pattern ")" @indent.branch @indent.end) @indent.begin
(pattern_list ")" @indent.branch @indent.end) @indent.begin
(type_list ")" @indent.branch @indent.end) @indent.begin

(array_expression "]" @indent.branch @indent.end) @indent.begin
(array_pattern "]" @indent.branch @indent.end) @indent.begin

(type_arguments ">" @indent.branch @indent.end) @indent.begin
(type_parameters ">" @indent.branch @indent.end) @indent.begin

(element (end_tag) @indent.branch @indent.end) @indent.begin
(start_tag ">" @indent.branch @indent.end) @indent.begin
(self_closing_tag "/" @indent.branch @indent.end) @indent.begin

; The lines that continue a chain
[(field_expression) (binary_expression)] @indent.begin

(where_clause) @indent.begin

[(string) (format_string) (prompt_string) (block_comment)] @indent.auto
