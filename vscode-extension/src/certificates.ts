/** What certificates need from the editor. */

import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

export const CERTIFY = "curvesym.server.certify";
export const VERIFY = "curvesym.server.verify";
export const CERTIFICATES = { scheme: "file", pattern: "**/*.cert.json" };

export function isCertificate(document: vscode.TextDocument): boolean {
  return vscode.languages.match(CERTIFICATES, document) > 0;
}

/** Saves a source before it is certified, because `curvesym check` holds the certificate against the saved file. */
export async function saveThenExecute(
  command: string,
  args: unknown[],
  next: lsp.ExecuteCommandSignature,
): Promise<unknown> {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === args[0]);
  if (command !== CERTIFY || !(document?.isDirty || document?.isUntitled)) {
    return next(command, args);
  }
  const saved = await vscode.workspace.save(document.uri);
  return saved && next(command, [saved.toString()]);
}

/**
 * Sends the server the text of open certificates, and shows its verdict above them. They are kept out of the document
 * selector, or the server would compete with VS Code's own formatter and outline for JSON.
 */
export function certificateFeature(client: lsp.LanguageClient): lsp.StaticFeature {
  return {
    initialize(capabilities) {
      const sync = capabilities.textDocumentSync;
      const syncKind = (typeof sync === "object" ? sync.change : sync) ?? lsp.TextDocumentSyncKind.Full;
      const registration = { id: "certificates", registerOptions: { documentSelector: [CERTIFICATES], syncKind } };
      client.getFeature(lsp.DidOpenTextDocumentNotification.method).register(registration);
      client.getFeature(lsp.DidChangeTextDocumentNotification.method).register(registration);
      client.getFeature(lsp.DidCloseTextDocumentNotification.method).register(registration);
      client.getFeature(lsp.CodeLensRequest.method).register(registration);
    },
    fillClientCapabilities: () => undefined,
    getState: () => ({ kind: "static" }),
    clear: () => undefined,
  };
}
