/** The commands. The server's lenses call two of them with arguments; the palette calls all without. */

import * as vscode from "vscode";
import { CERTIFY, isCertificate, VERIFY } from "./certificates";
import type { Cursor, Place } from "./cursor";
import { exportPicture } from "./export";
import { openGallery } from "./gallery";
import { messageOf, showError } from "./notify";
import type { PreviewPanel } from "./panel";
import type { Server } from "./server";
import type { Working } from "./working";

interface Parts {
  server: Server;
  cursor: Cursor;
  preview: PreviewPanel;
  working: Working;
  gallery: string;
}

export function registerCommands({ server, cursor, preview, working, gallery }: Parts): vscode.Disposable {
  const onServer = async (command: string, uri: vscode.Uri) => {
    await server.running();
    await vscode.commands.executeCommand(command, uri.toString());
  };
  const curveAtCursor = async () => {
    const place = cursor.require();
    return { uri: place.uri, name: (await server.picture(place)).name };
  };

  return vscode.Disposable.from(
    command("showPreview", (uri, position) => {
      if (typeof uri === "string") {
        cursor.moveTo({ uri: vscode.Uri.parse(uri), position: position as Place["position"] });
      }
      preview.show();
    }),
    command("showWorking", async (uri, name) => {
      const curve = typeof uri === "string" && typeof name === "string" ? { uri, name } : await curveAtCursor();
      await working.show(curve.uri.toString(), curve.name);
    }),
    command("certify", () => onServer(CERTIFY, cursor.require().uri)),
    command("verify", () => {
      const active = vscode.window.activeTextEditor?.document;
      return onServer(VERIFY, active && isCertificate(active) ? active.uri : cursor.require().uri);
    }),
    command("exportPicture", () => exportPicture(server, cursor.require(), preview.memberIn(cursor.require()))),
    command("openGallery", async () => {
      if (await openGallery(gallery)) {
        preview.show();
      }
    }),
    command("restart", () => server.restart().then(() => server.start())),
  );
}

function command(name: string, run: (...args: unknown[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(`curvesym.${name}`, async (...args: unknown[]) => {
    try {
      await run(...args);
    } catch (error) {
      void showError(messageOf(error));
    }
  });
}
