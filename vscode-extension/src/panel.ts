/** The preview's panel: it asks the server for the scene at the cursor and hands it to the page. */

import * as vscode from "vscode";
import type { Cursor, Place } from "./cursor";
import { messageOf } from "./notify";
import { page } from "./page";
import type { Member, SceneAnswer, SceneFailure } from "./protocol";
import { Refresher } from "./refresher";
import type { PageMessage, Picture, PreviewMessage } from "./scene";
import type { Server } from "./server";

const VIEW_TYPE = "curvesym.preview";

export class PreviewPanel implements vscode.Disposable {
  #panel: vscode.WebviewPanel | undefined;
  /** The last good picture, and the first line of its curve. */
  #last: { picture: Picture; line: number } | undefined;
  /** Where the user has put the sliders of a family. */
  #member: (Member & { uri: string }) | undefined;
  #posted: string | undefined;
  readonly #refresher = new Refresher(
    (token) => this.#update(token),
    () => this.#notify("Computing…"),
  );
  readonly #listeners: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly cursor: Cursor,
    private readonly assets: vscode.Uri,
  ) {
    this.#listeners = vscode.Disposable.from(
      this.#refresher,
      cursor.onDidChange(() => this.#refresh()),
      server.onDidChangeResults(() => this.#refresh()),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel) => {
          this.#adopt(panel);
          return Promise.resolve();
        },
      }),
    );
  }

  show(): void {
    if (this.#panel) {
      const isBehindEditor = this.#panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
      this.#panel.reveal(isBehindEditor ? vscode.ViewColumn.Beside : undefined, true);
    } else {
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.#adopt(vscode.window.createWebviewPanel(VIEW_TYPE, "Curve Preview", beside));
    }
  }

  /** The member of a family that the sliders choose in a document, if they have been moved. */
  memberIn({ uri }: Place): Member | undefined {
    return this.#member?.uri === uri.toString() ? this.#member : undefined;
  }

  dispose(): void {
    this.#listeners.dispose();
  }

  #adopt(panel: vscode.WebviewPanel): void {
    this.#panel?.dispose();
    this.#panel = panel;
    panel.onDidDispose(() => {
      this.#refresher.stop();
      this.#forget();
      this.#panel = undefined;
    });
    panel.webview.onDidReceiveMessage((message: PageMessage) => this.#receive(message));
    panel.webview.options = { enableScripts: true, localResourceRoots: [this.assets] };
    panel.webview.html = page(panel.webview, this.assets);
  }

  #receive(message: PageMessage): void {
    if (message === "loaded") {
      // A hidden page is unloaded, and loads again with nothing in it.
      this.#posted = undefined;
      if (this.#last) {
        this.#post({ picture: this.#last.picture });
      }
      this.#refresh();
    } else {
      this.#member = message;
      this.#refresher.follow();
    }
  }

  #refresh(): void {
    if (this.#panel?.visible) {
      this.#refresher.restart();
    } else {
      this.#refresher.stop();
    }
  }

  async #update(token: vscode.CancellationToken): Promise<void> {
    const place = this.cursor.place;
    if (this.#last?.picture.uri !== place?.uri.toString()) {
      this.#forget();
    }
    if (place === undefined) {
      this.#notify("Open a .curve file to see its curves.");
      return;
    }
    const answer = await this.server
      .scene(place, { member: this.memberIn(place) }, token)
      .catch((error: unknown) => messageOf(error));
    if (!token.isCancellationRequested) {
      this.#show(place, answer);
    }
  }

  /** A string is why the server gave no answer. */
  #show({ uri }: Place, answer: SceneAnswer | string): void {
    if (typeof answer === "string") {
      this.#notify(answer);
    } else if (answer?.status === "ok") {
      const { scene, family, line } = answer;
      if (this.#member?.uri !== uri.toString() || this.#member.name !== scene.name) {
        this.#member = undefined;
      }
      this.#last = { picture: { uri: uri.toString(), scene, family }, line };
      this.#post({ picture: this.#last.picture });
    } else {
      if (answer === null || !this.#isOfLastCurve(answer)) {
        this.#forget();
      }
      this.#notify(answer === null ? "This file has no curve." : sentence(answer, this.#last === undefined));
    }
  }

  /** The sliders go with the picture, and so must their values. */
  #forget(): void {
    this.#last = this.#member = undefined;
  }

  /** A statement that is too broken to have a name is known by its line. */
  #isOfLastCurve({ name, line }: SceneFailure): boolean {
    return name === null ? line === this.#last?.line : name === this.#last?.picture.scene.name;
  }

  #notify(notice: string): void {
    this.#post({ notice, keepsPicture: this.#last !== undefined });
  }

  #post(message: PreviewMessage): void {
    const text = JSON.stringify(message);
    if (text !== this.#posted) {
      this.#posted = text;
      void this.#panel?.webview.postMessage(message);
    }
  }
}

function sentence({ name, line, message }: SceneFailure, needsPlace: boolean): string {
  return needsPlace ? `${name ?? `Line ${line + 1}`}: ${message}` : message;
}
