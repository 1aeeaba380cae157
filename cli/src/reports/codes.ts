export function summaryOf(code: string): string {
  return code;
}
