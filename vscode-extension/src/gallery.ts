/** The examples that come with the extension. */

import { cp, mkdtemp, readdir, readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as vscode from "vscode";

/** Opens a copy, so that the installed example stays as it is. */
export async function openGallery(folder: string): Promise<boolean> {
  const files = (await readdir(folder)).filter((file) => file.endsWith(".curve"));
  const examples = files.map(async (file) => {
    const content = await readFile(join(folder, file), "utf8");
    return { label: file, description: /^#\s*(.*)/.exec(content)?.[1] ?? "", content };
  });
  const chosen = await vscode.window.showQuickPick(Promise.all(examples), {
    placeHolder: "Choose an example",
    matchOnDescription: true,
  });
  if (chosen) {
    await vscode.window.showTextDocument(await copy(folder, chosen.label, chosen.content), vscode.ViewColumn.One);
  }
  return chosen !== undefined;
}

/** An untitled text cannot name drawings, so an example that does is copied with them to a temporary folder. */
async function copy(folder: string, file: string, content: string): Promise<vscode.TextDocument> {
  if (!/\b(svg|dxf)\("/.test(content)) {
    // VS Code would propose the first line, a comment, as the name of the file.
    return vscode.workspace.openTextDocument({ language: "curve", content: `\n${content}` });
  }
  const scratch = await mkdtemp(join(tmpdir(), "curvesym-gallery-"));
  await cp(folder, scratch, { recursive: true });
  return vscode.workspace.openTextDocument(join(scratch, file));
}
