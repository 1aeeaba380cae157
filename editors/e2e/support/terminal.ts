import { spawnSync } from "node:child_process";
import { join } from "node:path";
import assert from "node:assert/strict";
import { eventually } from "../../../e2e-support/eventually.js";
import { atExit, scratchFolder } from "../../../e2e-support/scratch.js";
import { shellWord, type User } from "./user.js";

/** A program on the screen of a tmux server of its own. */
export class Terminal {
  private readonly socket = join(scratchFolder("tmux"), "socket");
  readonly close = atExit(() => spawnSync("tmux", ["-S", this.socket, "kill-server"]));

  constructor(
    private readonly user: User,
    ...command: string[]
  ) {
    const size = ["-x", "160", "-y", "80"];
    this.tmux("-f", "/dev/null", "new-session", "-d", ...size, command.map(shellWord).join(" "));
  }

  private tmux(...args: string[]): string {
    return this.user.run("tmux", "-u", "-S", this.socket, ...args);
  }

  /** Each is text, or the name of a key such as `Enter`. */
  press(...keys: string[]): void {
    this.tmux("send-keys", ...keys);
  }

  screen(): string {
    return this.tmux("capture-pane", "-p");
  }

  screenWithColours(): string {
    return this.tmux("capture-pane", "-p", "-e");
  }

  shows(pattern: RegExp): Promise<void> {
    return eventually(() => {
      const screen = this.screen();
      assert.ok(pattern.test(screen), `${pattern} is not on the screen:\n${screen.trimEnd()}`);
    });
  }
}
