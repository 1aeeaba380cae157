import { keyedBlock, type Render, standalone } from "./blocks.js";
import { type Component, propsOf } from "./components.js";
import { anchor } from "./dom.js";
import { currentUrl } from "./navigation.js";
import { type Match, matchRoute, type Route } from "./routes.js";
import { currentScope, onCleanup, Scope } from "./signals.js";

/** What `<Outlet />` shows within a scope. Within a route it shows nothing. */
const outlets = new WeakMap<Scope, Render>();

function withOutlet(content: Render, render: Render): Node {
  const scope = new Scope();
  outlets.set(scope, content);
  onCleanup(() => scope.dispose());
  return scope.run(render);
}

export function outlet(): Node {
  let scope = currentScope();
  while (scope && !outlets.has(scope)) scope = scope.parent;
  return ((scope && outlets.get(scope)) ?? anchor)();
}

export function router(
  routes: readonly Route<Node>[],
  fallback: Component = () => document.createTextNode("Not found"),
  layout: Render = outlet,
): Node {
  const showRoute = (at: ChildNode): void => {
    let match: Match<Node> | undefined;
    keyedBlock(
      at,
      () => (match = matchRoute(routes, currentUrl().pathname))?.key ?? "",
      () =>
        withOutlet(anchor, () =>
          (match?.route.component ?? fallback)(propsOf(match?.values ?? {})),
        ),
    );
  };
  return withOutlet(() => standalone(showRoute), layout);
}
