/** Joins the parts of the extension. All mathematics is the server's. */

import * as vscode from "vscode";
import { isCertificate } from "./certificates";
import { registerCommands } from "./commands";
import { Cursor } from "./cursor";
import { PreviewPanel } from "./panel";
import { Server } from "./server";
import { showStatus } from "./status";
import { Working } from "./working";

let activeServer: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const bundled = (folder: string) => vscode.Uri.joinPath(context.extensionUri, "out", "extension", folder);
  const server = (activeServer = new Server(bundled("server").fsPath));
  const cursor = new Cursor();
  const preview = new PreviewPanel(server, cursor, bundled("preview"));
  const working = new Working(server);
  context.subscriptions.push(
    cursor,
    preview,
    working,
    showStatus(server),
    vscode.workspace.onDidOpenTextDocument((document) => welcome(server, document)),
    registerCommands({ server, cursor, preview, working, gallery: bundled("gallery").fsPath }),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("curvesym.server.path")) {
        void server.restart();
      }
    }),
  );
  vscode.workspace.textDocuments.forEach((document) => welcome(server, document));
  // The search for symbols needs the server before any source is open.
  void vscode.workspace.findFiles("**/*.curve", undefined, 1).then(([found]) => found && server.start());
}

/** Any JSON file activates the extension, since it may be a certificate. Only one of our own starts the server. */
function welcome(server: Server, document: vscode.TextDocument): void {
  const isSource = document.languageId === "curve";
  if (isSource) {
    // This ticks the first step of the walkthrough.
    void vscode.commands.executeCommand("setContext", "curvesym.hasOpenedSource", true);
  }
  if (isSource || isCertificate(document)) {
    void server.start();
  }
}

/** VS Code waits for this, though not for a subscription. */
export async function deactivate(): Promise<void> {
  await activeServer?.dispose();
}
