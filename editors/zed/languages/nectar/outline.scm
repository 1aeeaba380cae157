; Derived from grammar/queries by `npm run generate:queries`.

(source_file (function_item name: (identifier) @name) @item)
(item_list (function_item name: (identifier) @name) @item)
(member_list (function_item name: (identifier) @name) @item)
(cache_operation name: (identifier) @name) @item
(test_item title: (string) @name) @item
[
  (struct_item name: (identifier) @name)
  (enum_item name: (identifier) @name)
  (contract_item name: (identifier) @name)
  (component_item name: (identifier) @name)
  (page_item name: (identifier) @name)
  (store_item name: (identifier) @name)
  (agent_item name: (identifier) @name)
  (router_item name: (identifier) @name)
  (app_item name: (identifier) @name)
  (form_item name: (identifier) @name)
  (config_item name: (identifier) @name)
] @item
(trait_item name: (identifier) @name) @item
(mod_item name: (identifier) @name) @item
(impl_item name: (identifier) @name) @item
