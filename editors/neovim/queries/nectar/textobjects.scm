; Derived from grammar/queries by `npm run generate:queries`.

[(function_item) (channel_handler) (render_block) (closure_expression)] @function.outer
(function_item body: (block "{" . (_)+ @function.inner . "}"))
(channel_handler body: (block "{" . (_)+ @function.inner . "}"))
(render_block body: (template_block "{" . (_)+ @function.inner . "}"))
(closure_expression body: (_) @function.inner)
[
  (struct_item body: (_) @class.inner)
  (enum_item body: (_) @class.inner)
  (contract_item body: (_) @class.inner)
  (impl_item body: (_) @class.inner)
  (trait_item body: (_) @class.inner)
  (component_item body: (_) @class.inner)
  (page_item body: (_) @class.inner)
  (store_item body: (_) @class.inner)
  (agent_item body: (_) @class.inner)
  (router_item body: (_) @class.inner)
  (app_item body: (_) @class.inner)
  (form_item body: (_) @class.inner)
  (config_item body: (_) @class.inner)
] @class.outer
(test_item body: (_) @test.inner) @test.outer
(parameters (_) @parameter.inner @parameter.outer . ","? @parameter.outer)
(closure_parameters (_) @parameter.inner @parameter.outer . ","? @parameter.outer)
(arguments (_) @parameter.inner @parameter.outer . ","? @parameter.outer)
(type_arguments (_) @parameter.inner @parameter.outer . ","? @parameter.outer)
(attribute) @attribute.outer
(attribute value: (_) @attribute.inner)
[(line_comment) (block_comment)] @comment.inner
(line_comment)+ @comment.outer
(block_comment) @comment.outer
