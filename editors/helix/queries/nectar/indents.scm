; Derived from grammar/queries by `npm run generate:queries`.

(block "}" @outdent) @indent
(member_list "}" @outdent) @indent
(item_list "}" @outdent) @indent
(field_list "}" @outdent) @indent
(variant_list "}" @outdent) @indent
(initializer_list "}" @outdent) @indent
(object_expression "}" @outdent) @indent
(match_block "}" @outdent) @indent
(task_list "}" @outdent) @indent
(use_group "}" @outdent) @indent
(field_pattern_list "}" @outdent) @indent
(error_boundary "}" @outdent) @indent
(template_block "}" @outdent) @indent
(template_match_block "}" @outdent) @indent
(interpolation "}" @outdent) @indent
(rule_list "}" @outdent) @indent
(declaration_list "}" @outdent) @indent
(parameters ")" @outdent) @indent
(arguments ")" @outdent) @indent
(parenthesized_expression ")" @outdent) @indent
(tuple_expression ")" @outdent) @indent
(tuple_pattern ")" @outdent) @indent
(pattern_list ")" @outdent) @indent
(type_list ")" @outdent) @indent
(array_expression "]" @outdent) @indent
(array_pattern "]" @outdent) @indent
(type_arguments ">" @outdent) @indent
(type_parameters ">" @outdent) @indent
(element (end_tag) @outdent) @indent
(start_tag ">" @outdent) @indent
(self_closing_tag "/" @outdent) @indent
[(field_expression) (binary_expression)] @indent
(where_clause) @indent
