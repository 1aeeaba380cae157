import { assertFirst, desk, inCode, inRule, inStyle, inView } from "./support.js";

/** `«»` marks what an editor closes by itself, so that each is tried with and without. */
type Row = [typed: string, first: string];

function check(place: string, wrap: (text: string) => string, followers: string[], rows: Row[]) {
  describe(`completion of half-typed ${place}`, () => {
    for (const [typed, first] of rows) {
      const forms = new Set([typed.replace(/[«»]/g, ""), typed.replace(/«[^»]*»/g, "")]);
      for (const form of forms) {
        for (const follower of followers) {
          it(JSON.stringify(form + follower), () => assertFirst(wrap(form + follower), first));
        }
      }
    }
  });
}

check(
  "code",
  inCode,
  [
    "",
    "\nlet after = 1;",
    "\nself.reset();",
    "\nship(parcel, true);",
    "\nif count > 1 { count = 0; }",
  ],
  [
    ["self.$0", "title"],
    ["self.par$0", "parcels"],
    ["parcel.$0", "weight"],
    ["Depot::ref$0", "refill"],
    ["Size::$0", "Small"],
    ["let x = $0", "size"],
    ["let x = parcel.$0", "weight"],
    ["let x: Parcel = $0", "parcel"],
    ["let x: Par$0", "Parcel"],
    ["let x: $0", "Size"],
    ["self.query_text = ti$0", "title"],
    ["return par$0", "parcel"],
    ["ship($0«)»", "parcel"],
    ["let fast = true;\nlet n = 1;\nship(parcel, $0«)»", "fast"],
    ["println(parcel.$0«)»", "weight"],
    ["self.parcels.map(|each| each.$0«)»", "weight"],
    ["self.parcels[co$0«]»", "count"],
    ["if parcel.we$0", "weight"],
    ["if count > 1 && par$0", "parcel"],
    ["for each in self.par$0", "parcels"],
    ["for each $0", "in"],
    ["for each in $0", "parcels"],
    ["let m$0", "mut"],
    ["for each in parcels { }\n$0.weight = 1;", "size"],
    ["if count > 1 { } else i$0", "if"],
    ["Parcel::$0", "empty"],
    ["match si$0", "size"],
    ["match size {\n    $0«\n}»", "Size::Small"],
    ["match size {\n    Si$0«\n}»", "Size::Small"],
    ["match size {\n    Size::$0«\n}»", "Small"],
    ["match size {\n    Size::L$0\n    Size::Small => 1,\n}", "Large"],
    ["match size {\n    Size::Small => parcel.$0\n}", "weight"],
    ["match Some(size) {\n    Some($0«)»\n}", "Size::Small"],
    ["let p = Parcel { $0« }»", "weight"],
    ["let p = Parcel {\n    weight: 1,\n    la$0«\n}»", "label"],
    ["let p = Parcel {\n    la$0\n    weight: 1,\n};", "label"],
    ["let p = Parcel {\n    size: $0«\n}»", "size"],
    ['let text = f"a {$0«}"»', "size"],
    ['let text = f"a {parcel.$0«}"»', "weight"],
    ['let text = f"a {par$0«}»"', "parcel"],
    ['navigate("/p$0«")»', "/parcel/:id"],
  ],
);

check(
  "code that is broken beyond repair",
  (code) => inCode(`] ) => ] ${code}`),
  [""],
  [
    ["self.$0", "title"],
    ["parcel.size.cl$0", "clone"],
    ["Size::$0", "Small"],
    ["ship(parc$0", "parcel"],
  ],
);

check(
  "templates",
  inView,
  ["", '\n<p>"after"</p>', "\n{count}", '\n"after"'],
  [
    ["<$0", "Badge"],
    ["<di$0", "div"],
    ["<div $0", "class"],
    ["<div cl$0", "class"],
    ['<div id="a" cl$0', "class"],
    ["<div aria-$0", "aria-activedescendant"],
    ["<Badge $0", "caption"],
    ["<button on:$0", "click"],
    ["<button on:$0></button>", "click"],
    ["<button on:click={$0«}»", "self.weigh"],
    ["<button on:click={$0«}»></button>", "self.weigh"],
    ["<button on:click={self.$0«}»", "weigh"],
    ["<button on:click={Depot::$0«}»></button>", "refill"],
    ['<a href="/p$0«"»', "/parcel/:id"],
    ["<input bind:$0", "value"],
    ["<input bind:value={$0«}»", "query_text"],
    ['<input type="che$0«"»', "checkbox"],
    ['<div class="$0«"»', "frame"],
    ['<div class="frame $0«"»', "wide-card"],
    ['<div class="frame $0«"»></div>', "wide-card"],
    ['<Link to="/p$0«"»', "/parcel/:id"],
    ['<em>"a"</$0', "em"],
    ['<em>"a"</$0>', "em"],
    ['<div>\n    <em>"a"</em>\n</$0', "div"],
    ["{$0«}»", "title"],
    ["{self.$0«}»", "title"],
    ["<p>{parcels[0].$0«}»</p>", "weight"],
    ["{if self.co$0«}»", "count"],
    ["{for each in par$0«}»", "parcels"],
    ["{for each in parcels { <li>{each.$0«}» }}", "weight"],
    ["{match parcels[0].size { Size::$0« }}»", "Small"],
  ],
);

check(
  "templates in which nothing is closed yet",
  (view) => `store Till { signal sum: i32 = 0; }
struct Item { price: i32 }
component Row(item: Item) {
    render {
        <div>
            ${view}
}
fn after() {}`,
  [""],
  [
    ["<p>{self.$0", "item"],
    ["<p>{self.item.pr$0", "price"],
    ["<p>{if item.$0", "price"],
    ["<p>{Till::$0", "sum"],
    ['<p>{format("{}", it$0', "item"],
  ],
);

check(
  "declarations in a rule",
  inRule,
  ["", '\nmargin: "0";', "\nmargin: 0;"],
  [
    ["col$0", "color"],
    ["font-si$0", "font-size"],
    ["display: $0", "block"],
    ["display:$0", "block"],
    ["display: gr$0", "grid"],
    ['display: "gr$0«"»', "grid"],
    ['top: "0";\ncol$0', "color"],
  ],
);

check(
  "selectors",
  inStyle,
  ["", '\n.after { top: "0"; }'],
  [
    [".$0", ".unstyled"],
    [".un$0", ".unstyled"],
    [".frame:$0", ":hover"],
    ["@$0", "@media"],
    [".new { col$0« }»", "color"],
  ],
);

check(
  "members",
  (member) => desk({ member }),
  ["", "\nlet after = 1;"],
  [
    ["sig$0", "signal"],
    ["le$0", "let"],
    ["async $0", "fn"],
    ["fn in$0", "init"],
    ["let mut kind: Si$0", "Size"],
    ["let mut kind: Size = $0", "Size::Small"],
    ["fn more(a: Par$0«)»", "Parcel"],
    ["fn more(&self) -> $0", "Size"],
  ],
);

const withTools = (text: string) => `${text}\n//- /tools.nectar\npub fn trim_all() {}\n`;

check(
  "items",
  withTools,
  ["", "\nfn after() {}", "\ncomponent After { render { <p /> } }"],
  [
    ["comp$0", "component"],
    ["pub $0", "component"],
    ["pub str$0", "struct"],
    ["trait T {}\nimpl T f$0", "for"],
    ["use $0", "tools"],
    ["use tools::$0", "trim_all"],
    ["use tools::{$0«}»", "trim_all"],
    ["store S {\n    act$0«\n}»", "action"],
    ["struct P {\n    a: Str$0«\n}»", "String"],
    ["cache C {\n    persist: $0«\n}»", "true"],
    ['page Start { render { <p /> } }\nrouter R {\n    route "/" => $0«\n}»', "Start"],
  ],
);
