// Generated from the grammar by `npm run generate`. Do not edit.

import type { NodeBase } from "../node.js";

export const FIELD_NAMES = ["alias","alternative","arguments","body","callee","close","condition","consequence","fallback","glob","group","guard","handler","index","key","keyword","label","left","lifetime","mode","name","offset","open","operator","parameters","path","pattern","payload","prefix","prelude","qualifier","result","return_type","right","selector","target","title","trait","transition","type","type_arguments","type_parameters","value","where_clause"] as const;

export type Node =
  | A11yDeclaration
  | AgentItem
  | AppItem
  | Arguments
  | ArrayExpression
  | ArrayPattern
  | ArrayType
  | AssignmentExpression
  | AtRule
  | Attribute
  | AttributeSelector
  | BinaryExpression
  | Block
  | Boolean
  | Bound
  | BreakStatement
  | CacheOperation
  | CallExpression
  | CastExpression
  | ChannelExpression
  | ChannelHandler
  | ChunkDeclaration
  | ClosureExpression
  | ClosureParameters
  | ComponentItem
  | ConfigBlock
  | ConfigEntry
  | ConfigItem
  | ContinueStatement
  | ContractItem
  | CssGroup
  | CssValue
  | Declaration
  | DeclarationList
  | DoubledBrace
  | Element
  | EndTag
  | EnumItem
  | ErrorBoundary
  | ExpressionStatement
  | FallbackRoute
  | FetchExpression
  | FieldDeclaration
  | FieldExpression
  | FieldList
  | FieldPattern
  | FieldPatternList
  | ForExpression
  | FormField
  | FormItem
  | FormatHole
  | FormatSpec
  | FormatString
  | FunctionItem
  | FunctionType
  | Gesture
  | HyphenatedName
  | Identifier
  | IfExpression
  | ImplItem
  | IndexExpression
  | Initializer
  | InitializerList
  | InlineEnum
  | Interpolation
  | ItemList
  | Keyframe
  | LetCondition
  | LetDeclaration
  | MacroCall
  | MatchArm
  | MatchBlock
  | MatchExpression
  | MemberList
  | ModItem
  | NamedType
  | NegativePattern
  | ObjectExpression
  | OrPattern
  | PageItem
  | Pair
  | ParallelExpression
  | Parameter
  | Parameters
  | ParenthesizedExpression
  | Path
  | PatternList
  | Placeholder
  | Prelude
  | PromptDeclaration
  | PromptExpression
  | PromptString
  | PropagateExpression
  | PropertyName
  | RangeExpression
  | ReferenceExpression
  | ReferenceType
  | RenderBlock
  | RestPattern
  | ReturnStatement
  | Route
  | RouteGuard
  | RouteTransition
  | RouterItem
  | RuleList
  | SelectExpression
  | Selector
  | SelectorDeclaration
  | SelfClosingTag
  | SelfParameter
  | Shortcut
  | SignalDeclaration
  | SkippedTokens
  | SourceFile
  | SpawnExpression
  | StartTag
  | StoreItem
  | StructExpression
  | StructItem
  | StructPattern
  | StructuredData
  | StyleBlock
  | StyleRule
  | SuspendExpression
  | TableIndex
  | TaskList
  | TemplateBlock
  | TemplateElseIf
  | TemplateFor
  | TemplateIf
  | TemplateMatch
  | TemplateMatchArm
  | TemplateMatchBlock
  | TestItem
  | ThrowStatement
  | TraceExpression
  | TraitItem
  | TransitionBlock
  | TryExpression
  | TupleExpression
  | TuplePattern
  | TupleType
  | TypeArguments
  | TypeList
  | TypeParameters
  | UnaryExpression
  | UseGroup
  | UseItem
  | UseName
  | UsePath
  | Variant
  | VariantList
  | VariantPattern
  | VirtualExpression
  | VirtualOption
  | WhereClause
  | WhileExpression
  | YieldStatement
  | AtKeyword
  | ClassSelector
  | CssHash
  | CssNumber
  | CssQuoted
  | CssWord
  | Float
  | IdSelector
  | Integer
  | Lifetime
  | Self
  | String
  | StringContent
  | UnquotedText
  | Token;

export type NodeKind = Node["kind"];

export type NodeOf<K extends NodeKind> = Extract<Node, { kind: K }>;

export type Expression = ArrayExpression | AssignmentExpression | BinaryExpression | Block | Boolean | CallExpression | CastExpression | ChannelExpression | ClosureExpression | FetchExpression | FieldExpression | Float | ForExpression | FormatString | Identifier | IfExpression | IndexExpression | Integer | MacroCall | MatchExpression | ObjectExpression | ParallelExpression | ParenthesizedExpression | Path | PromptExpression | PropagateExpression | RangeExpression | ReferenceExpression | SelectExpression | Self | SpawnExpression | String | StructExpression | SuspendExpression | TraceExpression | TryExpression | TupleExpression | UnaryExpression | VirtualExpression | WhileExpression;

export type Pattern = ArrayPattern | Boolean | Float | Identifier | Integer | NegativePattern | OrPattern | Path | String | StructPattern | TuplePattern | VariantPattern;

export type TypeNode = ArrayType | FunctionType | NamedType | ReferenceType | TupleType;

export interface A11yDeclaration extends NodeBase {
  readonly kind: "a11y_declaration";
  readonly keyword: Token | undefined;
  readonly mode: Token | undefined;
  readonly namedChildren: readonly (never)[];
}

export interface AgentItem extends NodeBase {
  readonly kind: "agent_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface AppItem extends NodeBase {
  readonly kind: "app_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface Arguments extends NodeBase {
  readonly kind: "arguments";
  readonly namedChildren: readonly (Expression | Element)[];
}

export interface ArrayExpression extends NodeBase {
  readonly kind: "array_expression";
  readonly namedChildren: readonly (Expression)[];
}

export interface ArrayPattern extends NodeBase {
  readonly kind: "array_pattern";
  readonly namedChildren: readonly (Pattern | RestPattern)[];
}

export interface ArrayType extends NodeBase {
  readonly kind: "array_type";
  readonly type: TypeNode | undefined;
  readonly namedChildren: readonly (TypeNode)[];
}

export interface AssignmentExpression extends NodeBase {
  readonly kind: "assignment_expression";
  readonly left: Expression | undefined;
  readonly operator: Token | undefined;
  readonly right: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface AtRule extends NodeBase {
  readonly kind: "at_rule";
  readonly body: RuleList | undefined;
  readonly name: AtKeyword | undefined;
  readonly prelude: Prelude | undefined;
  readonly namedChildren: readonly (RuleList | AtKeyword | Prelude)[];
}

export interface Attribute extends NodeBase {
  readonly kind: "attribute";
  readonly name: HyphenatedName | Identifier | undefined;
  readonly prefix: Identifier | undefined;
  readonly value: Interpolation | String | undefined;
  readonly namedChildren: readonly (HyphenatedName | Identifier | Interpolation | String)[];
}

export interface AttributeSelector extends NodeBase {
  readonly kind: "attribute_selector";
  readonly namedChildren: readonly (AttributeSelector | ClassSelector | CssGroup | CssNumber | CssQuoted | CssWord | IdSelector | String)[];
}

export interface BinaryExpression extends NodeBase {
  readonly kind: "binary_expression";
  readonly left: Expression | undefined;
  readonly operator: Token | undefined;
  readonly right: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface Block extends NodeBase {
  readonly kind: "block";
  readonly namedChildren: readonly (BreakStatement | ContinueStatement | Element | ExpressionStatement | FunctionItem | LetDeclaration | ReturnStatement | SignalDeclaration | ThrowStatement | YieldStatement)[];
}

export interface Boolean extends NodeBase {
  readonly kind: "boolean";
  readonly namedChildren: readonly (never)[];
}

export interface Bound extends NodeBase {
  readonly kind: "bound";
  readonly name: Identifier | undefined;
  readonly trait: Identifier | undefined;
  readonly namedChildren: readonly (Identifier)[];
}

export interface BreakStatement extends NodeBase {
  readonly kind: "break_statement";
  readonly namedChildren: readonly (never)[];
}

export interface CacheOperation extends NodeBase {
  readonly kind: "cache_operation";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly parameters: Parameters | undefined;
  readonly result: Identifier | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (MemberList | Identifier | Parameters | Expression)[];
}

export interface CallExpression extends NodeBase {
  readonly kind: "call_expression";
  readonly arguments: Arguments | undefined;
  readonly callee: Expression | undefined;
  readonly namedChildren: readonly (Arguments | Expression)[];
}

export interface CastExpression extends NodeBase {
  readonly kind: "cast_expression";
  readonly target: Identifier | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Identifier | Expression)[];
}

export interface ChannelExpression extends NodeBase {
  readonly kind: "channel_expression";
  readonly arguments: Arguments | undefined;
  readonly type_arguments: TypeArguments | undefined;
  readonly namedChildren: readonly (Arguments | TypeArguments)[];
}

export interface ChannelHandler extends NodeBase {
  readonly kind: "channel_handler";
  readonly body: Block | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly parameters: Parameters | undefined;
  readonly return_type: TypeNode | undefined;
  readonly namedChildren: readonly (Block | Identifier | Parameters | TypeNode)[];
}

export interface ChunkDeclaration extends NodeBase {
  readonly kind: "chunk_declaration";
  readonly keyword: Token | undefined;
  readonly title: String | undefined;
  readonly namedChildren: readonly (String)[];
}

export interface ClosureExpression extends NodeBase {
  readonly kind: "closure_expression";
  readonly body: Expression | undefined;
  readonly parameters: ClosureParameters | Parameters | undefined;
  readonly return_type: TypeNode | undefined;
  readonly namedChildren: readonly (Expression | ClosureParameters | Parameters | TypeNode)[];
}

export interface ClosureParameters extends NodeBase {
  readonly kind: "closure_parameters";
  readonly namedChildren: readonly (Parameter)[];
}

export interface ComponentItem extends NodeBase {
  readonly kind: "component_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly parameters: Parameters | undefined;
  readonly type_parameters: TypeParameters | undefined;
  readonly where_clause: WhereClause | undefined;
  readonly namedChildren: readonly (MemberList | Identifier | Parameters | TypeParameters | WhereClause)[];
}

export interface ConfigBlock extends NodeBase {
  readonly kind: "config_block";
  readonly body: MemberList | undefined;
  readonly key: Identifier | undefined;
  readonly label: Identifier | String | undefined;
  readonly namedChildren: readonly (MemberList | Identifier | String)[];
}

export interface ConfigEntry extends NodeBase {
  readonly kind: "config_entry";
  readonly key: Identifier | undefined;
  readonly value: Expression | ConfigBlock | StructuredData | undefined;
  readonly namedChildren: readonly (Identifier | Expression | ConfigBlock | StructuredData)[];
}

export interface ConfigItem extends NodeBase {
  readonly kind: "config_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly result: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface ContinueStatement extends NodeBase {
  readonly kind: "continue_statement";
  readonly namedChildren: readonly (never)[];
}

export interface ContractItem extends NodeBase {
  readonly kind: "contract_item";
  readonly body: FieldList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (FieldList | Identifier)[];
}

export interface CssGroup extends NodeBase {
  readonly kind: "css_group";
  readonly namedChildren: readonly (AttributeSelector | ClassSelector | CssGroup | CssHash | CssNumber | CssQuoted | CssWord | IdSelector | String)[];
}

export interface CssValue extends NodeBase {
  readonly kind: "css_value";
  readonly namedChildren: readonly (CssGroup | CssHash | CssNumber | CssQuoted | CssWord | String)[];
}

export interface Declaration extends NodeBase {
  readonly kind: "declaration";
  readonly name: PropertyName | undefined;
  readonly value: CssValue | undefined;
  readonly namedChildren: readonly (PropertyName | CssValue)[];
}

export interface DeclarationList extends NodeBase {
  readonly kind: "declaration_list";
  readonly namedChildren: readonly (Declaration)[];
}

export interface DoubledBrace extends NodeBase {
  readonly kind: "doubled_brace";
  readonly namedChildren: readonly (never)[];
}

export interface Element extends NodeBase {
  readonly kind: "element";
  readonly close: EndTag | undefined;
  readonly open: SelfClosingTag | StartTag | undefined;
  readonly namedChildren: readonly (EndTag | SelfClosingTag | StartTag | Element | Interpolation | String | TemplateFor | TemplateIf | TemplateMatch | UnquotedText)[];
}

export interface EndTag extends NodeBase {
  readonly kind: "end_tag";
  readonly name: HyphenatedName | Identifier | undefined;
  readonly namedChildren: readonly (HyphenatedName | Identifier)[];
}

export interface EnumItem extends NodeBase {
  readonly kind: "enum_item";
  readonly body: VariantList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly type_parameters: TypeParameters | undefined;
  readonly where_clause: WhereClause | undefined;
  readonly namedChildren: readonly (VariantList | Identifier | TypeParameters | WhereClause)[];
}

export interface ErrorBoundary extends NodeBase {
  readonly kind: "error_boundary";
  readonly body: TemplateBlock | undefined;
  readonly fallback: RenderBlock | undefined;
  readonly keyword: Token | undefined;
  readonly namedChildren: readonly (TemplateBlock | RenderBlock)[];
}

export interface ExpressionStatement extends NodeBase {
  readonly kind: "expression_statement";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface FallbackRoute extends NodeBase {
  readonly kind: "fallback_route";
  readonly keyword: Token | undefined;
  readonly target: Identifier | undefined;
  readonly namedChildren: readonly (Identifier)[];
}

export interface FetchExpression extends NodeBase {
  readonly kind: "fetch_expression";
  readonly arguments: Arguments | undefined;
  readonly result: Identifier | undefined;
  readonly namedChildren: readonly (Arguments | Identifier)[];
}

export interface FieldDeclaration extends NodeBase {
  readonly kind: "field_declaration";
  readonly name: Identifier | undefined;
  readonly type: TypeNode | InlineEnum | undefined;
  readonly namedChildren: readonly (Identifier | TypeNode | InlineEnum)[];
}

export interface FieldExpression extends NodeBase {
  readonly kind: "field_expression";
  readonly name: Identifier | Integer | undefined;
  readonly operator: Token | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Identifier | Integer | Expression)[];
}

export interface FieldList extends NodeBase {
  readonly kind: "field_list";
  readonly namedChildren: readonly (FieldDeclaration)[];
}

export interface FieldPattern extends NodeBase {
  readonly kind: "field_pattern";
  readonly name: Identifier | undefined;
  readonly pattern: Pattern | undefined;
  readonly namedChildren: readonly (Identifier | Pattern)[];
}

export interface FieldPatternList extends NodeBase {
  readonly kind: "field_pattern_list";
  readonly namedChildren: readonly (FieldPattern | RestPattern)[];
}

export interface ForExpression extends NodeBase {
  readonly kind: "for_expression";
  readonly body: Block | undefined;
  readonly pattern: Identifier | TuplePattern | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Block | Identifier | TuplePattern | Expression)[];
}

export interface FormField extends NodeBase {
  readonly kind: "form_field";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly type: TypeNode | undefined;
  readonly namedChildren: readonly (MemberList | Identifier | TypeNode)[];
}

export interface FormItem extends NodeBase {
  readonly kind: "form_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface FormatHole extends NodeBase {
  readonly kind: "format_hole";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression | FormatSpec)[];
}

export interface FormatSpec extends NodeBase {
  readonly kind: "format_spec";
  readonly namedChildren: readonly (never)[];
}

export interface FormatString extends NodeBase {
  readonly kind: "format_string";
  readonly namedChildren: readonly (DoubledBrace | FormatHole | StringContent)[];
}

export interface FunctionItem extends NodeBase {
  readonly kind: "function_item";
  readonly body: Block | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly parameters: Parameters | undefined;
  readonly return_type: TypeNode | undefined;
  readonly type_parameters: TypeParameters | undefined;
  readonly where_clause: WhereClause | undefined;
  readonly namedChildren: readonly (Block | Identifier | Parameters | TypeNode | TypeParameters | WhereClause)[];
}

export interface FunctionType extends NodeBase {
  readonly kind: "function_type";
  readonly parameters: TypeList | undefined;
  readonly return_type: TypeNode | undefined;
  readonly namedChildren: readonly (TypeList | TypeNode)[];
}

export interface Gesture extends NodeBase {
  readonly kind: "gesture";
  readonly body: Block | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (Block | Identifier)[];
}

export interface HyphenatedName extends NodeBase {
  readonly kind: "hyphenated_name";
  readonly namedChildren: readonly (Identifier)[];
}

export interface Identifier extends NodeBase {
  readonly kind: "identifier";
  readonly namedChildren: readonly (never)[];
}

export interface IfExpression extends NodeBase {
  readonly kind: "if_expression";
  readonly alternative: Block | IfExpression | undefined;
  readonly condition: Expression | LetCondition | undefined;
  readonly consequence: Block | undefined;
  readonly namedChildren: readonly (Block | IfExpression | Expression | LetCondition)[];
}

export interface ImplItem extends NodeBase {
  readonly kind: "impl_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly trait: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface IndexExpression extends NodeBase {
  readonly kind: "index_expression";
  readonly index: Expression | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface Initializer extends NodeBase {
  readonly kind: "initializer";
  readonly name: Identifier | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Identifier | Expression)[];
}

export interface InitializerList extends NodeBase {
  readonly kind: "initializer_list";
  readonly namedChildren: readonly (Initializer)[];
}

export interface InlineEnum extends NodeBase {
  readonly kind: "inline_enum";
  readonly body: VariantList | undefined;
  readonly namedChildren: readonly (VariantList)[];
}

export interface Interpolation extends NodeBase {
  readonly kind: "interpolation";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface ItemList extends NodeBase {
  readonly kind: "item_list";
  readonly namedChildren: readonly (AgentItem | AppItem | ComponentItem | ConfigItem | ContractItem | EnumItem | FormItem | FunctionItem | ImplItem | ModItem | PageItem | RouterItem | StoreItem | StructItem | TestItem | TraitItem | UseItem)[];
}

export interface Keyframe extends NodeBase {
  readonly kind: "keyframe";
  readonly body: MemberList | undefined;
  readonly offset: Integer | undefined;
  readonly namedChildren: readonly (MemberList | Integer)[];
}

export interface LetCondition extends NodeBase {
  readonly kind: "let_condition";
  readonly pattern: Pattern | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Pattern | Expression)[];
}

export interface LetDeclaration extends NodeBase {
  readonly kind: "let_declaration";
  readonly keyword: Token | undefined;
  readonly pattern: Pattern | undefined;
  readonly type: TypeNode | undefined;
  readonly value: Expression | Element | undefined;
  readonly namedChildren: readonly (Pattern | TypeNode | Expression | Element)[];
}

export interface MacroCall extends NodeBase {
  readonly kind: "macro_call";
  readonly arguments: Arguments | ArrayExpression | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (Arguments | ArrayExpression | Identifier)[];
}

export interface MatchArm extends NodeBase {
  readonly kind: "match_arm";
  readonly body: Expression | Element | undefined;
  readonly guard: Expression | undefined;
  readonly pattern: Pattern | undefined;
  readonly namedChildren: readonly (Expression | Element | Pattern)[];
}

export interface MatchBlock extends NodeBase {
  readonly kind: "match_block";
  readonly namedChildren: readonly (MatchArm)[];
}

export interface MatchExpression extends NodeBase {
  readonly kind: "match_expression";
  readonly body: MatchBlock | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (MatchBlock | Expression)[];
}

export interface MemberList extends NodeBase {
  readonly kind: "member_list";
  readonly namedChildren: readonly (A11yDeclaration | CacheOperation | ChannelHandler | ChunkDeclaration | ConfigBlock | ConfigEntry | ConfigItem | ErrorBoundary | FallbackRoute | FormField | FunctionItem | Gesture | Keyframe | LetDeclaration | PromptDeclaration | RenderBlock | Route | RouteTransition | RouterItem | SelectorDeclaration | Shortcut | SignalDeclaration | SkippedTokens | StyleBlock | TableIndex | TransitionBlock)[];
}

export interface ModItem extends NodeBase {
  readonly kind: "mod_item";
  readonly body: ItemList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (ItemList | Identifier)[];
}

export interface NamedType extends NodeBase {
  readonly kind: "named_type";
  readonly arguments: TypeArguments | undefined;
  readonly name: Identifier | Path | undefined;
  readonly namedChildren: readonly (TypeArguments | Identifier | Path)[];
}

export interface NegativePattern extends NodeBase {
  readonly kind: "negative_pattern";
  readonly value: Float | Integer | undefined;
  readonly namedChildren: readonly (Float | Integer)[];
}

export interface ObjectExpression extends NodeBase {
  readonly kind: "object_expression";
  readonly namedChildren: readonly (Pair)[];
}

export interface OrPattern extends NodeBase {
  readonly kind: "or_pattern";
  readonly left: Pattern | undefined;
  readonly right: Pattern | undefined;
  readonly namedChildren: readonly (Pattern)[];
}

export interface PageItem extends NodeBase {
  readonly kind: "page_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly parameters: Parameters | undefined;
  readonly namedChildren: readonly (MemberList | Identifier | Parameters)[];
}

export interface Pair extends NodeBase {
  readonly kind: "pair";
  readonly key: Identifier | String | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Identifier | String | Expression)[];
}

export interface ParallelExpression extends NodeBase {
  readonly kind: "parallel_expression";
  readonly body: TaskList | undefined;
  readonly namedChildren: readonly (TaskList)[];
}

export interface Parameter extends NodeBase {
  readonly kind: "parameter";
  readonly name: Identifier | undefined;
  readonly type: TypeNode | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Identifier | TypeNode | Expression)[];
}

export interface Parameters extends NodeBase {
  readonly kind: "parameters";
  readonly namedChildren: readonly (Parameter | SelfParameter)[];
}

export interface ParenthesizedExpression extends NodeBase {
  readonly kind: "parenthesized_expression";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface Path extends NodeBase {
  readonly kind: "path";
  readonly namedChildren: readonly (Identifier)[];
}

export interface PatternList extends NodeBase {
  readonly kind: "pattern_list";
  readonly namedChildren: readonly (Pattern | RestPattern)[];
}

export interface Placeholder extends NodeBase {
  readonly kind: "placeholder";
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (Identifier)[];
}

export interface Prelude extends NodeBase {
  readonly kind: "prelude";
  readonly namedChildren: readonly (AttributeSelector | ClassSelector | CssGroup | CssNumber | CssQuoted | CssWord | IdSelector | String)[];
}

export interface PromptDeclaration extends NodeBase {
  readonly kind: "prompt_declaration";
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly value: String | undefined;
  readonly namedChildren: readonly (Identifier | String)[];
}

export interface PromptExpression extends NodeBase {
  readonly kind: "prompt_expression";
  readonly value: PromptString | undefined;
  readonly namedChildren: readonly (PromptString)[];
}

export interface PromptString extends NodeBase {
  readonly kind: "prompt_string";
  readonly namedChildren: readonly (Placeholder | StringContent)[];
}

export interface PropagateExpression extends NodeBase {
  readonly kind: "propagate_expression";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface PropertyName extends NodeBase {
  readonly kind: "property_name";
  readonly namedChildren: readonly (CssWord)[];
}

export interface RangeExpression extends NodeBase {
  readonly kind: "range_expression";
  readonly left: Expression | undefined;
  readonly operator: Token | undefined;
  readonly right: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface ReferenceExpression extends NodeBase {
  readonly kind: "reference_expression";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface ReferenceType extends NodeBase {
  readonly kind: "reference_type";
  readonly lifetime: Lifetime | undefined;
  readonly type: TypeNode | undefined;
  readonly namedChildren: readonly (Lifetime | TypeNode)[];
}

export interface RenderBlock extends NodeBase {
  readonly kind: "render_block";
  readonly body: TemplateBlock | undefined;
  readonly keyword: Token | undefined;
  readonly namedChildren: readonly (TemplateBlock)[];
}

export interface RestPattern extends NodeBase {
  readonly kind: "rest_pattern";
  readonly namedChildren: readonly (never)[];
}

export interface ReturnStatement extends NodeBase {
  readonly kind: "return_statement";
  readonly value: Expression | Element | undefined;
  readonly namedChildren: readonly (Expression | Element)[];
}

export interface Route extends NodeBase {
  readonly kind: "route";
  readonly guard: RouteGuard | undefined;
  readonly keyword: Token | undefined;
  readonly path: String | undefined;
  readonly target: Identifier | undefined;
  readonly transition: RouteTransition | undefined;
  readonly namedChildren: readonly (RouteGuard | String | Identifier | RouteTransition)[];
}

export interface RouteGuard extends NodeBase {
  readonly kind: "route_guard";
  readonly condition: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface RouteTransition extends NodeBase {
  readonly kind: "route_transition";
  readonly keyword: Token | undefined;
  readonly title: String | undefined;
  readonly namedChildren: readonly (String)[];
}

export interface RouterItem extends NodeBase {
  readonly kind: "router_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface RuleList extends NodeBase {
  readonly kind: "rule_list";
  readonly namedChildren: readonly (AtRule | StyleRule)[];
}

export interface SelectExpression extends NodeBase {
  readonly kind: "select_expression";
  readonly body: Block | undefined;
  readonly namedChildren: readonly (Block)[];
}

export interface Selector extends NodeBase {
  readonly kind: "selector";
  readonly namedChildren: readonly (AttributeSelector | ClassSelector | CssGroup | CssNumber | CssQuoted | CssWord | IdSelector | String)[];
}

export interface SelectorDeclaration extends NodeBase {
  readonly kind: "selector_declaration";
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Identifier | Expression)[];
}

export interface SelfClosingTag extends NodeBase {
  readonly kind: "self_closing_tag";
  readonly name: HyphenatedName | Identifier | undefined;
  readonly namedChildren: readonly (HyphenatedName | Identifier | Attribute)[];
}

export interface SelfParameter extends NodeBase {
  readonly kind: "self_parameter";
  readonly name: Self | undefined;
  readonly namedChildren: readonly (Self)[];
}

export interface Shortcut extends NodeBase {
  readonly kind: "shortcut";
  readonly body: Block | undefined;
  readonly keyword: Token | undefined;
  readonly title: String | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Block | String | Expression)[];
}

export interface SignalDeclaration extends NodeBase {
  readonly kind: "signal_declaration";
  readonly keyword: Identifier | Token | undefined;
  readonly name: Identifier | undefined;
  readonly type: TypeNode | undefined;
  readonly value: Expression | Element | undefined;
  readonly namedChildren: readonly (Identifier | TypeNode | Expression | Element)[];
}

export interface SkippedTokens extends NodeBase {
  readonly kind: "skipped_tokens";
  readonly namedChildren: readonly (CssWord | String)[];
}

export interface SourceFile extends NodeBase {
  readonly kind: "source_file";
  readonly namedChildren: readonly (AgentItem | AppItem | BreakStatement | ComponentItem | ConfigItem | ContinueStatement | ContractItem | Element | EnumItem | ExpressionStatement | FormItem | FunctionItem | ImplItem | LetDeclaration | ModItem | PageItem | ReturnStatement | RouterItem | SignalDeclaration | StoreItem | StructItem | TestItem | ThrowStatement | TraitItem | UseItem | YieldStatement)[];
}

export interface SpawnExpression extends NodeBase {
  readonly kind: "spawn_expression";
  readonly body: Block | undefined;
  readonly namedChildren: readonly (Block)[];
}

export interface StartTag extends NodeBase {
  readonly kind: "start_tag";
  readonly name: HyphenatedName | Identifier | undefined;
  readonly namedChildren: readonly (HyphenatedName | Identifier | Attribute)[];
}

export interface StoreItem extends NodeBase {
  readonly kind: "store_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface StructExpression extends NodeBase {
  readonly kind: "struct_expression";
  readonly body: InitializerList | undefined;
  readonly name: Identifier | Path | undefined;
  readonly qualifier: Expression | undefined;
  readonly namedChildren: readonly (InitializerList | Identifier | Path | Expression)[];
}

export interface StructItem extends NodeBase {
  readonly kind: "struct_item";
  readonly body: FieldList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly type_parameters: TypeParameters | undefined;
  readonly where_clause: WhereClause | undefined;
  readonly namedChildren: readonly (FieldList | Identifier | TypeParameters | WhereClause)[];
}

export interface StructPattern extends NodeBase {
  readonly kind: "struct_pattern";
  readonly body: FieldPatternList | undefined;
  readonly name: Identifier | Path | undefined;
  readonly namedChildren: readonly (FieldPatternList | Identifier | Path)[];
}

export interface StructuredData extends NodeBase {
  readonly kind: "structured_data";
  readonly body: MemberList | undefined;
  readonly name: Identifier | undefined;
  readonly qualifier: Identifier | undefined;
  readonly namedChildren: readonly (MemberList | Identifier)[];
}

export interface StyleBlock extends NodeBase {
  readonly kind: "style_block";
  readonly body: RuleList | undefined;
  readonly keyword: Token | undefined;
  readonly namedChildren: readonly (RuleList)[];
}

export interface StyleRule extends NodeBase {
  readonly kind: "style_rule";
  readonly body: DeclarationList | undefined;
  readonly selector: Selector | undefined;
  readonly namedChildren: readonly (DeclarationList | Selector)[];
}

export interface SuspendExpression extends NodeBase {
  readonly kind: "suspend_expression";
  readonly arguments: Arguments | undefined;
  readonly body: Block | undefined;
  readonly namedChildren: readonly (Arguments | Block)[];
}

export interface TableIndex extends NodeBase {
  readonly kind: "table_index";
  readonly keyword: Token | undefined;
  readonly label: Identifier | String | undefined;
  readonly value: Identifier | String | undefined;
  readonly namedChildren: readonly (Identifier | String)[];
}

export interface TaskList extends NodeBase {
  readonly kind: "task_list";
  readonly namedChildren: readonly (Expression)[];
}

export interface TemplateBlock extends NodeBase {
  readonly kind: "template_block";
  readonly namedChildren: readonly (Element | Interpolation | String | TemplateFor | TemplateIf | TemplateMatch | UnquotedText)[];
}

export interface TemplateElseIf extends NodeBase {
  readonly kind: "template_else_if";
  readonly alternative: TemplateBlock | TemplateElseIf | undefined;
  readonly condition: Expression | LetCondition | undefined;
  readonly consequence: TemplateBlock | undefined;
  readonly namedChildren: readonly (TemplateBlock | TemplateElseIf | Expression | LetCondition)[];
}

export interface TemplateFor extends NodeBase {
  readonly kind: "template_for";
  readonly body: TemplateBlock | undefined;
  readonly pattern: Identifier | TuplePattern | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (TemplateBlock | Identifier | TuplePattern | Expression)[];
}

export interface TemplateIf extends NodeBase {
  readonly kind: "template_if";
  readonly alternative: TemplateBlock | TemplateElseIf | undefined;
  readonly condition: Expression | LetCondition | undefined;
  readonly consequence: TemplateBlock | undefined;
  readonly namedChildren: readonly (TemplateBlock | TemplateElseIf | Expression | LetCondition)[];
}

export interface TemplateMatch extends NodeBase {
  readonly kind: "template_match";
  readonly body: TemplateMatchBlock | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (TemplateMatchBlock | Expression)[];
}

export interface TemplateMatchArm extends NodeBase {
  readonly kind: "template_match_arm";
  readonly body: Element | String | TemplateBlock | undefined;
  readonly guard: Expression | undefined;
  readonly pattern: Pattern | undefined;
  readonly namedChildren: readonly (Element | String | TemplateBlock | Expression | Pattern)[];
}

export interface TemplateMatchBlock extends NodeBase {
  readonly kind: "template_match_block";
  readonly namedChildren: readonly (TemplateMatchArm)[];
}

export interface TestItem extends NodeBase {
  readonly kind: "test_item";
  readonly body: Block | undefined;
  readonly keyword: Token | undefined;
  readonly title: String | undefined;
  readonly namedChildren: readonly (Block | String)[];
}

export interface ThrowStatement extends NodeBase {
  readonly kind: "throw_statement";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface TraceExpression extends NodeBase {
  readonly kind: "trace_expression";
  readonly arguments: Arguments | undefined;
  readonly body: Block | undefined;
  readonly namedChildren: readonly (Arguments | Block)[];
}

export interface TraitItem extends NodeBase {
  readonly kind: "trait_item";
  readonly body: MemberList | undefined;
  readonly keyword: Token | undefined;
  readonly name: Identifier | undefined;
  readonly type_parameters: TypeParameters | undefined;
  readonly namedChildren: readonly (MemberList | Identifier | TypeParameters)[];
}

export interface TransitionBlock extends NodeBase {
  readonly kind: "transition_block";
  readonly body: DeclarationList | undefined;
  readonly keyword: Token | undefined;
  readonly namedChildren: readonly (DeclarationList)[];
}

export interface TryExpression extends NodeBase {
  readonly kind: "try_expression";
  readonly body: Block | undefined;
  readonly handler: Block | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (Block | Identifier)[];
}

export interface TupleExpression extends NodeBase {
  readonly kind: "tuple_expression";
  readonly namedChildren: readonly (Expression)[];
}

export interface TuplePattern extends NodeBase {
  readonly kind: "tuple_pattern";
  readonly namedChildren: readonly (Pattern | RestPattern)[];
}

export interface TupleType extends NodeBase {
  readonly kind: "tuple_type";
  readonly namedChildren: readonly (TypeNode)[];
}

export interface TypeArguments extends NodeBase {
  readonly kind: "type_arguments";
  readonly namedChildren: readonly (TypeNode | Lifetime)[];
}

export interface TypeList extends NodeBase {
  readonly kind: "type_list";
  readonly namedChildren: readonly (TypeNode)[];
}

export interface TypeParameters extends NodeBase {
  readonly kind: "type_parameters";
  readonly namedChildren: readonly (Bound | Identifier | Lifetime)[];
}

export interface UnaryExpression extends NodeBase {
  readonly kind: "unary_expression";
  readonly operator: Token | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface UseGroup extends NodeBase {
  readonly kind: "use_group";
  readonly namedChildren: readonly (UseName)[];
}

export interface UseItem extends NodeBase {
  readonly kind: "use_item";
  readonly alias: Identifier | undefined;
  readonly keyword: Token | undefined;
  readonly path: UsePath | undefined;
  readonly namedChildren: readonly (Identifier | UsePath)[];
}

export interface UseName extends NodeBase {
  readonly kind: "use_name";
  readonly alias: Identifier | undefined;
  readonly name: Identifier | undefined;
  readonly namedChildren: readonly (Identifier)[];
}

export interface UsePath extends NodeBase {
  readonly kind: "use_path";
  readonly glob: Token | undefined;
  readonly group: UseGroup | undefined;
  readonly namedChildren: readonly (UseGroup | Identifier)[];
}

export interface Variant extends NodeBase {
  readonly kind: "variant";
  readonly name: Identifier | undefined;
  readonly payload: TypeList | undefined;
  readonly namedChildren: readonly (Identifier | TypeList)[];
}

export interface VariantList extends NodeBase {
  readonly kind: "variant_list";
  readonly namedChildren: readonly (Variant)[];
}

export interface VariantPattern extends NodeBase {
  readonly kind: "variant_pattern";
  readonly name: Identifier | Path | undefined;
  readonly payload: PatternList | undefined;
  readonly namedChildren: readonly (Identifier | Path | PatternList)[];
}

export interface VirtualExpression extends NodeBase {
  readonly kind: "virtual_expression";
  readonly body: Block | ClosureExpression | undefined;
  readonly namedChildren: readonly (Block | ClosureExpression | VirtualOption)[];
}

export interface VirtualOption extends NodeBase {
  readonly kind: "virtual_option";
  readonly name: Identifier | undefined;
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Identifier | Expression)[];
}

export interface WhereClause extends NodeBase {
  readonly kind: "where_clause";
  readonly namedChildren: readonly (Bound)[];
}

export interface WhileExpression extends NodeBase {
  readonly kind: "while_expression";
  readonly body: Block | undefined;
  readonly condition: Expression | LetCondition | undefined;
  readonly namedChildren: readonly (Block | Expression | LetCondition)[];
}

export interface YieldStatement extends NodeBase {
  readonly kind: "yield_statement";
  readonly value: Expression | undefined;
  readonly namedChildren: readonly (Expression)[];
}

export interface AtKeyword extends NodeBase {
  readonly kind: "at_keyword";
  readonly namedChildren: readonly (never)[];
}

export interface ClassSelector extends NodeBase {
  readonly kind: "class_selector";
  readonly namedChildren: readonly (never)[];
}

export interface CssHash extends NodeBase {
  readonly kind: "css_hash";
  readonly namedChildren: readonly (never)[];
}

export interface CssNumber extends NodeBase {
  readonly kind: "css_number";
  readonly namedChildren: readonly (never)[];
}

export interface CssQuoted extends NodeBase {
  readonly kind: "css_quoted";
  readonly namedChildren: readonly (never)[];
}

export interface CssWord extends NodeBase {
  readonly kind: "css_word";
  readonly namedChildren: readonly (never)[];
}

export interface Float extends NodeBase {
  readonly kind: "float";
  readonly namedChildren: readonly (never)[];
}

export interface IdSelector extends NodeBase {
  readonly kind: "id_selector";
  readonly namedChildren: readonly (never)[];
}

export interface Integer extends NodeBase {
  readonly kind: "integer";
  readonly namedChildren: readonly (never)[];
}

export interface Lifetime extends NodeBase {
  readonly kind: "lifetime";
  readonly namedChildren: readonly (never)[];
}

export interface Self extends NodeBase {
  readonly kind: "self";
  readonly namedChildren: readonly (never)[];
}

export interface String extends NodeBase {
  readonly kind: "string";
  readonly namedChildren: readonly (never)[];
}

export interface StringContent extends NodeBase {
  readonly kind: "string_content";
  readonly namedChildren: readonly (never)[];
}

export interface UnquotedText extends NodeBase {
  readonly kind: "unquoted_text";
  readonly namedChildren: readonly (never)[];
}

export interface Token extends NodeBase {
  readonly kind: "token";
  readonly namedChildren: readonly (never)[];
}
