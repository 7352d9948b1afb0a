/** Saving the picture of the curve at the cursor. */

import * as vscode from "vscode";
import type { Place } from "./cursor";
import type { Member, SceneOptions } from "./protocol";
import type { Server } from "./server";

const STYLES: (vscode.QuickPickItem & SceneOptions)[] = [
  { label: "Light", description: "for paper" },
  { label: "Light, transparent", description: "for a light slide", transparent: true },
  { label: "Dark", description: "light lines on a dark background", dark: true },
  { label: "Dark, transparent", description: "for a dark slide", dark: true, transparent: true },
];

export async function exportPicture(server: Server, place: Place, member: Member | undefined): Promise<void> {
  const { name } = await server.picture(place, { member });
  const style = await vscode.window.showQuickPick(STYLES, { placeHolder: `Colours for the picture of ${name}` });
  if (style === undefined) {
    return;
  }
  const { svg } = await server.picture(place, { member, dark: style.dark, transparent: style.transparent });
  const { uri } = place;
  const folder = uri.scheme === "file" ? vscode.Uri.joinPath(uri, "..") : vscode.workspace.workspaceFolders?.[0]?.uri;
  const file = `${name.replace(/[^\p{L}\p{N}_-]/gu, "_")}-symmetries.svg`;
  const target = await vscode.window.showSaveDialog({
    filters: { SVG: ["svg"] },
    ...(folder && { defaultUri: vscode.Uri.joinPath(folder, file) }),
  });
  if (target) {
    await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(svg));
  }
}
