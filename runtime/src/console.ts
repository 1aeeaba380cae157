export const log = (line: string): void => console.log(line);
export const warn = (line: string): void => console.warn(line);
export const error = (line: string): void => console.error(line);
