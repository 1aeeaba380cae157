export interface Routine {
  readonly name: string;
}
