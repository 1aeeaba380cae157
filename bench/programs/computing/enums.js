function build(depth, seed) {
  if (depth === 0) return seed % 3 === 0 ? { kind: "input" } : { kind: "number", value: seed % 5 };
  switch (seed % 4) {
    case 0:
      return { kind: "negated", term: build(depth - 1, seed + 1) };
    case 1:
      return {
        kind: "product",
        left: build(depth - 1, seed + 2),
        right: build(depth - 1, seed + 5),
      };
    default:
      return { kind: "sum", left: build(depth - 1, seed + 3), right: build(depth - 1, seed + 7) };
  }
}

function evaluate(term, input) {
  switch (term.kind) {
    case "number":
      return term.value;
    case "input":
      return input;
    case "sum":
      return (evaluate(term.left, input) + evaluate(term.right, input)) % 1009;
    case "product":
      return (evaluate(term.left, input) * evaluate(term.right, input)) % 1009;
    default:
      return 1009 - evaluate(term.term, input);
  }
}

export function run() {
  const term = build(16, 2);
  let total = 0;
  for (let input = 0; input < 150; input++) total += evaluate(term, input);
  return total;
}
