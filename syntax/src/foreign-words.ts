const NO_CONSTANTS = "write `let` in a function, or a function that returns the value";
export const NO_NULLISH = "Nectar has no `??`; write a `match`, or `.unwrap_or(…)`";
const ONLY_AT_TOP = "cannot stand inside a block; move it to the top level of the file";

/** What Nectar writes for the keywords of other languages, and for its own when out of place. */
export const FOREIGN_WORDS = new Map(
  Object.entries({
    const: `Nectar has no \`const\`; ${NO_CONSTANTS}`,
    static: `Nectar has no \`static\`; ${NO_CONSTANTS}`,
    var: "Nectar has no `var`; write `let mut`",
    loop: "Nectar has no `loop`; write `while true`",
    do: "Nectar has no `do`; write `while`",
    async: "Nectar has no `async` blocks; write `spawn { … }`, or `await` directly",
    unsafe: "Nectar has no `unsafe`; write a plain block",
    function: "Nectar has no `function`; write `fn`",
    def: "Nectar has no `def`; write `fn`",
    func: "Nectar has no `func`; write `fn`",
    class: "Nectar has no `class`; write a `struct` and an `impl`, or a `component`",
    interface: "Nectar has no `interface`; write a `trait` or a `struct`",
    type: "Nectar has no type aliases; write the type itself, or a `struct` around it",
    export: "Nectar has no `export`; write `pub`",
    import: "Nectar has no `import` statement; write `use module::name;`",
    switch: "Nectar has no `switch`; write `match`",
    elif: "Nectar has no `elif`; write `else { if … }`",
    new: "Nectar has no `new`; write a struct literal, or call a function such as `Type::new()`",
    move: "Nectar has no `move` closures; leave the word out",
    dyn: "Nectar has no `dyn`; use a type parameter with a `where` bound",
    and: "Nectar has no `and`; write `&&`",
    or: "Nectar has no `or`; write `||`",
    not: "Nectar has no `not`; write `!`",
    finally: "Nectar has no `finally`; put that code after the `try`",
    use: `\`use\` ${ONLY_AT_TOP}`,
    struct: `a \`struct\` ${ONLY_AT_TOP}`,
    enum: `an \`enum\` ${ONLY_AT_TOP}`,
    impl: `an \`impl\` ${ONLY_AT_TOP}`,
  }),
);

export function foreignWordAdvice(word: string): string | undefined {
  return FOREIGN_WORDS.get(word);
}
