import fc from "fast-check";

/** Tokens are parted by spaces, and `$name` is a rule. The first choice of each rule ends soonest. */
const GRAMMAR: Record<string, string[]> = {
  file: ["$item", "$item $file", "$component $file", "$function $file"],
  item: [
    "use a :: b ;",
    "pub use a :: { b , $name as c $comma } ;",
    "use a :: * ;",
    "mod m ;",
    "mod m { $item $item }",
    "$function",
    "$component",
    "struct S < 'a , T > where T : Eq { pub a : $type , $name : $type $comma }",
    "enum E { A , B ( $type , $type $comma ) $comma }",
    "impl T for S { $function pub $function }",
    "trait T { fn a ( & self ) -> $type ; fn b ( ) $block }",
    'test "t" $block',
    "contract C { a : $type ? $comma b : enum { x , y $comma } $comma }",
    'router R { route "/" => A $comma route "/b" => B guard { $expr } transition "t" , transition "u" $semi fallback => C $comma layout { $node } }',
    "store S { signal a : i32 = $expr ; action b ( & mut self ) $block selector c : $atom $semi computed d ( & self ) -> i32 $block }",
    'agent A { prompt system = "p" ; tool t ( a : i32 ) $block }',
    "form F { field a : String { required $comma min_length : 2 $comma } $semi field b : i32 $semi }",
    'app A { manifest { name : $atom $comma } offline { precache : [ "a" $comma "b" ] } a11y : auto $comma }',
    "page P ( a : i32 ) { meta { title : $atom $comma structured_data : Schema . K { a : 1 $comma } } render { $node } }",
    "map M { center : ( $expr , $expr ) $comma zoom : 3 $comma }",
    'channel C -> M { url : "u" $comma on_message fn ( m : M ) $block }',
    'db D { store "s" { key : "k" $comma index "i" => "j" $comma } version : 1 }',
    'cache C { query q ( a : i32 ) : fetch ( "u" ) -> R { ttl : 1 } $comma mutation m : go ( ) $comma }',
    'keyframes K { 0 % { a : 1 } $comma 100 % { a : 2 , } duration : "1s" }',
    'theme T { light { a : "b" } $comma dark : auto $comma }',
  ],
  function: [
    "fn f ( ) $block",
    "async fn $name < T > ( a : $type , $name : $type $comma ) -> $type where T : A , T : B $block",
    "fn g ( & mut self , a : $type ) -> $type { $statement $statement $statement }",
  ],
  component: [
    "component C { render { $node } }",
    "component C ( a : $type = $expr $comma ) { $member $member render { $node } }",
  ],
  member: [
    "let mut a : $type = $expr ;",
    "$function",
    'chunk "c" $semi',
    "a11y auto $semi",
    'shortcut "k" => self . go $semi',
    "gesture swipe_left $block",
    "error_boundary { fallback { $node } { $node } }",
    'transition { color : "1s" ; }',
    'style { .a > b:hover , #c { margin : 0 -1px calc( 1px + 2% ) ; color : "red" ; } @media (width: 1px) { a { b : c , d ; } } }',
  ],
  comma: ["", ","],
  semi: ["", ";"],
  name: ["a", "count", "a_name_of_some_length", "a_name_that_is_long_enough_to_force_breaks"],
  type: ["i32", "[ $type ]", "& mut $type", "& $type", "Map < $type , $type $comma >"],
  block: [
    "{ }",
    "{ $expr }",
    "{ $statement }",
    "{ $statement $statement }",
    "{ $statement $expr }",
  ],
  statement: [
    "$expr ;",
    "let $name = $expr ;",
    "let mut a : $type = $expr ;",
    "let ( a , [ b , .. ] $comma ) = $expr ;",
    "let P { a , b : c , .. $comma } = $expr ;",
    "return $expr ;",
    "throw a ;",
    "$name = $expr ;",
    "self . a += $expr ;",
    "$control ;",
    "$control go ( ) $semi a = 1 ;",
    "a ( ) ; $element",
  ],
  control: [
    "if $head $block",
    "if $head $block else $block",
    "if $head $block else { if $head $block else $block }",
    "for a in 0 .. $name $block",
    "for ( a , b ) in $head $block",
    "while $head $block",
    "match $head { $pattern => $expr , $pattern if $head => $block $comma }",
    "try $block catch e $block",
    "spawn $block",
    "parallel { a ( ) $comma b ( ) $comma }",
    'trace ( "t" ) $block',
    "suspend ( a ) { b }",
    "virtual list = a $comma item_height = 2 $comma { | a , b | { $element } }",
  ],
  head: ["$name", "( $expr )", "$name && $name ( $expr )", "$name . b ( $expr , 1 ) == 0"],
  pattern: ["_", "1", '"s"', "E :: A", "Some ( $pattern $comma )"],
  atom: ["$name", "1", "2.5", "true", "self", '"text"', '"two\nlines"', 'f"{a}漢字"', "a :: b"],
  expr: [
    "$atom",
    "$postfix",
    "$postfix",
    "$operand $operator $operand",
    "$operand $operator $operand $operator $operand",
    "$postfix .. $postfix",
    "$closure",
    "$control",
    "{ a : $expr , b : $expr $comma }",
    "P { a : $expr , $name : $expr $comma }",
  ],
  operator: ["+", "-", "*", "&&", "||", "==", "<="],
  operand: ["$postfix", "- $operand", "! $operand", "& $operand", "await $postfix"],
  closure: [
    "|| $block",
    "| | $postfix",
    "| a , b : $type $comma | $operand",
    "| a | $block",
    "fn ( a ) -> i32 $block",
  ],
  postfix: [
    "$atom",
    "$postfix . $name",
    "$postfix ?. $name",
    "$postfix . $name $arguments",
    "$postfix . $name $arguments . $name $arguments",
    "$name $arguments",
    "$postfix [ $expr ]",
    "$postfix ?",
    "$postfix . send ( $expr )",
    "( $expr )",
    "[ $expr , $expr $comma ]",
    "vec ! [ $expr $comma ]",
    "fetch ( $expr , $expr )",
    "navigate ( $expr )",
    'assert_eq ( $expr , $expr , "m" )',
    "channel < $type > ( )",
  ],
  arguments: ["( )", "( $expr $comma )", "( $expr , $expr $comma )", "( $expr , $closure )"],
  node: [
    '"text"',
    "$element",
    "$element",
    "{ $postfix }",
    "{ if $head { $node } }",
    "{ if $head { $node } else { $node } }",
    "{ lazy for a in $head { $node $node } }",
    "{ match $head { 1 => $element , _ if $head => { $node } $comma } }",
  ],
  element: [
    "< br / >",
    "< p > < / p >",
    "< b > $node < / b >",
    "< a $attribute > $node $node < / a >",
    "< p $attribute > $node < / p >",
    "< p $attribute $attribute > $node $node < / p >",
    "< input $attribute $attribute / >",
  ],
  attribute: ["checked", 'class = "c"', "on : click = { $expr }", "aria - label = { $atom }"],
};

function expand(choices: readonly number[]): string[] {
  const tokens: string[] = [];
  let used = 0;
  const visit = (rule: string, depth: number) => {
    const options = GRAMMAR[rule];
    const choice = depth > 14 ? 0 : (choices[used++] ?? 0);
    for (const word of options[choice % options.length].split(" ")) {
      if (word.startsWith("$")) visit(word.slice(1), depth + 1);
      else if (word) tokens.push(word);
    }
  };
  visit("file", 0);
  return tokens;
}

const numbers = (maxLength: number) =>
  fc.array(fc.noBias(fc.nat(9999)), { minLength: 1, maxLength, size: "max" });

/** The tokens of a valid program. */
export const programs = numbers(150).map(expand);

/** Joins tokens with gaps drawn from `gaps`, in which `#` becomes the gap's number. */
export const layouts = (gaps: readonly string[]) =>
  numbers(60).map(
    (picks) => (tokens: readonly string[]) =>
      tokens
        .map(
          (token, i) => token + gaps[picks[i % picks.length] % gaps.length].replaceAll("#", `${i}`),
        )
        .join(""),
  );
