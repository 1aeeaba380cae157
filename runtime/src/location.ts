// The parts of the page's address. Reading one subscribes to it.
import { currentUrl, navigate } from "./navigation.js";

export const href = (): string => currentUrl().href;
export const origin = (): string => currentUrl().origin;
export const protocol = (): string => currentUrl().protocol;
export const hostname = (): string => currentUrl().hostname;
export const pathname = (): string => currentUrl().pathname;
export const search = (): string => currentUrl().search;
export const hash = (): string => currentUrl().hash;

export const pushState = (url: string): void => navigate(url);
export const replaceState = (url: string): void => navigate(url, true);
