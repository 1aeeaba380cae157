; Derived from grammar/queries by `npm run generate:queries`.

[(function_item) (channel_handler) (render_block) (closure_expression)] @function.around
(function_item body: (block "{" . (_)+ @function.inside . "}"))
(channel_handler body: (block "{" . (_)+ @function.inside . "}"))
(render_block body: (template_block "{" . (_)+ @function.inside . "}"))
(closure_expression body: (_) @function.inside)
[
  (struct_item body: (_) @class.inside)
  (enum_item body: (_) @class.inside)
  (contract_item body: (_) @class.inside)
  (impl_item body: (_) @class.inside)
  (trait_item body: (_) @class.inside)
  (component_item body: (_) @class.inside)
  (page_item body: (_) @class.inside)
  (store_item body: (_) @class.inside)
  (agent_item body: (_) @class.inside)
  (router_item body: (_) @class.inside)
  (app_item body: (_) @class.inside)
  (form_item body: (_) @class.inside)
  (config_item body: (_) @class.inside)
] @class.around
[(line_comment) (block_comment)] @comment.inside
(line_comment)+ @comment.around
(block_comment) @comment.around
