/** The life of the language server. */

import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { chooseBinary } from "./binary";
import { certificateFeature, saveThenExecute } from "./certificates";
import type { Place } from "./cursor";
import { messageOf, showError, showInformation, showWarning } from "./notify";
import * as protocol from "./protocol";

export type Status = { state: "starting" | "stopped" } | { state: "running"; busy: number };

export class Server {
  readonly #log = vscode.window.createOutputChannel("Curvesym", { log: true });
  readonly #status = new vscode.EventEmitter<Status>();
  readonly onDidChangeStatus = this.#status.event;
  readonly #results = new vscode.EventEmitter<void>();
  /** Fires when answers may differ from earlier ones about the same text. */
  readonly onDidChangeResults = this.#results.event;
  /** Undefined until the server is first needed. Each start waits for the one before, so that two never run. */
  #client: Promise<lsp.LanguageClient | undefined> | undefined;

  constructor(private readonly bundle: string) {}

  /** Starts the server, unless that has been done. */
  start(): Promise<lsp.LanguageClient | undefined> {
    return (this.#client ??= this.#start());
  }

  /** A server that has never been needed stays as it is. */
  async restart(): Promise<void> {
    await (this.#client &&= this.#stop().then(() => this.#start()));
  }

  async dispose(): Promise<void> {
    await this.#stop();
    vscode.Disposable.from(this.#status, this.#results, this.#log).dispose();
  }

  async running(): Promise<lsp.LanguageClient> {
    const client = await this.start();
    if (client === undefined || client.state === lsp.State.Stopped) {
      throw new Error("The server is not running. Try “Curvesym: Restart Server”.");
    }
    return client;
  }

  async scene(
    { uri, position: { line, character } }: Place,
    options: protocol.SceneOptions,
    token?: vscode.CancellationToken,
  ): Promise<protocol.SceneAnswer> {
    const params = { textDocument: { uri: uri.toString() }, position: { line, character }, ...options };
    const [client, request] = [await this.running(), protocol.sceneRequest];
    return token ? client.sendRequest(request, params, token) : client.sendRequest(request, params);
  }

  /** The same for a command, which fails if there is no picture. */
  async picture(place: Place, options: protocol.SceneOptions = {}): Promise<protocol.SceneSuccess> {
    const answer = await this.scene(place, options);
    if (answer?.status !== "ok") {
      throw new Error(answer?.message ?? "This file has no curve.");
    }
    return answer;
  }

  async #stop(): Promise<void> {
    // A start that failed must not make every restart fail.
    const client = await this.#client?.catch(() => undefined);
    await client?.dispose().catch((error: unknown) => this.#log.warn(messageOf(error)));
  }

  async #start(): Promise<lsp.LanguageClient | undefined> {
    this.#status.fire({ state: "starting" });
    // In an untrusted workspace VS Code ignores the workspace's value: see restrictedConfigurations.
    const configured = vscode.workspace.getConfiguration("curvesym").get<unknown>("server.path");
    const { binary, failures } = await chooseBinary({
      configured: typeof configured === "string" ? configured.trim() : "",
      bundle: this.bundle,
      searchPath: process.env.PATH ?? "",
      trustedFolder: vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined,
    });
    if (binary === undefined) {
      this.#fail(failures.join(" "));
      return undefined;
    }
    if (failures.length > 0) {
      void this.#offerHelp(showWarning, `${failures.join(" ")} Using ${binary} instead.`);
    }
    const client = this.#connect(binary);
    try {
      await client.start();
      return client;
    } catch (error) {
      this.#fail(`${binary} lsp failed: ${messageOf(error)}.`);
      return undefined;
    }
  }

  #connect(binary: string): lsp.LanguageClient {
    this.#log.info(`Starting ${binary}`);
    const client = new lsp.LanguageClient(
      "curvesym",
      "Curvesym",
      { command: binary, args: ["lsp"] },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "curve" })),
        initializationOptions: protocol.initializationOptions,
        middleware: { executeCommand: saveThenExecute },
        outputChannel: this.#log,
        revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      },
    );
    client.registerFeature(certificateFeature(client));
    client.onNotification(protocol.statusNotification, ({ busy }) => this.#status.fire({ state: "running", busy }));
    client.onNotification(protocol.resultsNotification, () => this.#results.fire());
    // These messages quote the names of files.
    client.onNotification(lsp.ShowMessageNotification.type, ({ type, message }) => {
      const show = type === lsp.MessageType.Warning ? showWarning : showInformation;
      void (type === lsp.MessageType.Error ? showError : show)(message);
    });
    client.onDidChangeState(({ newState }) => {
      const state = newState === lsp.State.Starting ? "starting" : "stopped";
      this.#status.fire(newState === lsp.State.Running ? { state: "running", busy: 0 } : { state });
      this.#results.fire();
    });
    return client;
  }

  #fail(why: string): void {
    this.#status.fire({ state: "stopped" });
    const remedy = "Install the .vsix for this platform, or set curvesym.server.path to a curvesym binary.";
    void this.#offerHelp(showError, `Curvesym cannot start. ${why} ${remedy}`);
  }

  async #offerHelp(show: typeof showError, message: string): Promise<void> {
    this.#log.warn(message);
    const choice = await show(message, "Open Setting", "Retry");
    if (choice === "Open Setting") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "curvesym.server.path");
    } else if (choice === "Retry") {
      await this.restart();
    }
  }
}
