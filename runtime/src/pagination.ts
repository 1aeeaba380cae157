// Pages count from 1, and there is always at least one.
import { fail } from "./errors.js";

export interface Page<T> {
  items: T[];
  current_page: number;
  total_pages: number;
  total_items: number;
}

const MOST_NUMBERS = 7;

/** A page that does not exist gives the nearest that does. */
export function paginate<T>(items: readonly T[], page: number, perPage: number): Page<T> {
  if (perPage <= 0) fail(`a page needs room for at least one item, not ${perPage}`);
  const pages = Math.max(Math.ceil(items.length / perPage), 1);
  const current = Math.min(Math.max(page, 1), pages);
  return {
    items: items.slice((current - 1) * perPage, current * perPage),
    current_page: current,
    total_pages: pages,
    total_items: items.length,
  };
}

export const hasNext = (page: Page<unknown>): boolean => page.current_page < page.total_pages;
export const hasPrev = (page: Page<unknown>): boolean => page.current_page > 1;

/** Up to seven neighbouring numbers, with the current one in the middle where it can be. */
export function pageNumbers(current: number, total: number): number[] {
  const length = Math.min(total, MOST_NUMBERS);
  const first = Math.max(Math.min(current - (MOST_NUMBERS >> 1), total - length + 1), 1);
  return Array.from({ length }, (_, index) => first + index);
}
