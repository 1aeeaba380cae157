; Derived from grammar/queries by `npm run generate:queries`.

(source_file (function_item name: (identifier) @name) @definition.function)
(item_list (function_item name: (identifier) @name) @definition.function)
(member_list (function_item name: (identifier) @name) @definition.method)
(cache_operation name: (identifier) @name) @definition.method
(test_item title: (string) @name) @definition.function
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
] @definition.class
(trait_item name: (identifier) @name) @definition.interface
(mod_item name: (identifier) @name) @definition.module
