import { spanOf } from "@nectar/syntax";
import { type FeatureContext, type Navigation, targetOf } from "../context.js";
import { classAt } from "./classes.js";
import { textAt } from "./markup.js";
import { destinationOf, routesOf, routesReachedBy } from "./routes.js";

/** From a class to its rules, and from where `navigate` or a `Link` goes to the route. */
export function webDefinition({ file }: FeatureContext, offset: number): Navigation | undefined {
  const styled = classAt(file.tree, offset);
  if (styled) {
    const targets = styled.styles.map(({ selector, rule }) => targetOf(file.path, selector, rule));
    return { origin: spanOf(styled.name), targets };
  }
  const destination = destinationOf(textAt(file.tree, offset));
  if (!destination) return undefined;
  const routes = routesReachedBy(routesOf(file), destination);
  const targets = routes.map(({ path, literal, node }) => targetOf(path, literal, node));
  return targets.length > 0 ? { origin: spanOf(destination), targets } : undefined;
}
