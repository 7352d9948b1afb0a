/** A curve's working, as a read-only document that follows its source. */

import * as vscode from "vscode";
import { messageOf } from "./notify";
import { explainRequest } from "./protocol";
import { Refresher } from "./refresher";
import type { Server } from "./server";

const SCHEME = "curvesym-working";
const COMPUTING = "Computing…";

interface Tab {
  /** The address of the source. */
  source: string;
  text: string;
  refresher: Refresher;
}

export class Working implements vscode.TextDocumentContentProvider, vscode.Disposable {
  readonly #tabs = new Map<string, Tab>();
  readonly #changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.#changed.event;
  readonly #listeners: vscode.Disposable;

  constructor(private readonly server: Server) {
    this.#listeners = vscode.Disposable.from(
      this.#changed,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      server.onDidChangeResults(() => this.#refresh()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.#refresh(document.uri)),
      vscode.workspace.onDidOpenTextDocument((document) => {
        if (document.uri.scheme === SCHEME) {
          this.#tab(document.uri).refresher.restart();
        }
        this.#refresh(document.uri);
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.#tabs.get(uri.toString())?.refresher.dispose();
        this.#tabs.delete(uri.toString());
        this.#refresh(uri);
      }),
    );
  }

  async show(source: string, name: string): Promise<void> {
    const uri = vscode.Uri.from({ scheme: SCHEME, path: `/Working of ${name}`, query: source, fragment: name });
    // Its own language wraps long lines, and does not flag mathematical signs as suspicious.
    const document = await vscode.workspace.openTextDocument(uri);
    await vscode.languages.setTextDocumentLanguage(document, "curve-working");
    await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  /** This never fails: VS Code would keep the earlier text, which is about an earlier formula. */
  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.#tab(uri).text;
  }

  dispose(): void {
    this.#listeners.dispose();
    this.#tabs.forEach(({ refresher }) => refresher.dispose());
  }

  /** Updates the workings of one source, or of all. */
  #refresh(source?: vscode.Uri): void {
    for (const tab of this.#tabs.values()) {
      if (source === undefined || tab.source === source.toString()) {
        tab.refresher.restart();
      }
    }
  }

  #tab(uri: vscode.Uri): Tab {
    const write = (text: string) => {
      tab.text = text;
      this.#changed.fire(uri);
    };
    const update = async (token: vscode.CancellationToken) => {
      const params = { textDocument: { uri: uri.query }, name: uri.fragment };
      const text = await this.server
        .running()
        .then((client) => client.sendRequest(explainRequest, params, token))
        .catch(messageOf);
      if (!token.isCancellationRequested) {
        write(text);
      }
    };
    const tab = this.#tabs.get(uri.toString()) ?? {
      source: uri.query,
      text: COMPUTING,
      refresher: new Refresher(update, () => write(COMPUTING)),
    };
    this.#tabs.set(uri.toString(), tab);
    return tab;
  }
}
