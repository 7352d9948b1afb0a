/** Keeps a view up to date, with one request to the server at a time. */

import * as vscode from "vscode";

/** Keystrokes closer together than this share a request. */
const PAUSE_MS = 40;
/** After this long without an answer, the view is marked as out of date. */
const PATIENCE_MS = 400;

export class Refresher implements vscode.Disposable {
  #request: vscode.CancellationTokenSource | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** Whether an update is on its way and not late, and whether another is to follow it. */
  #state: "idle" | "prompt" | "followed" = "idle";

  constructor(
    private readonly update: (token: vscode.CancellationToken) => Promise<void>,
    private readonly markLate: () => void,
  ) {}

  /** Gives up the update that is on its way, and begins another after a pause. */
  restart(): void {
    this.stop();
    this.#timer = setTimeout(() => void this.#run(), PAUSE_MS);
  }

  /** The same for a stream of changes, like a drag: an update that is not late may finish first. */
  follow(): void {
    if (this.#state === "idle") {
      void this.#run();
    } else {
      this.#state = "followed";
    }
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#request?.cancel();
    this.#request?.dispose();
    this.#state = "idle";
  }

  dispose(): void {
    this.stop();
  }

  async #run(): Promise<void> {
    this.stop();
    const { token } = (this.#request = new vscode.CancellationTokenSource());
    this.#state = "prompt";
    this.#timer = setTimeout(() => {
      this.markLate();
      this.#next();
    }, PATIENCE_MS);
    await this.update(token);
    if (!token.isCancellationRequested) {
      clearTimeout(this.#timer);
      this.#next();
    }
  }

  #next(): void {
    if (this.#state === "followed") {
      void this.#run();
    } else {
      this.#state = "idle";
    }
  }
}
