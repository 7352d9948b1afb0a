/** The examples that come with the extension. */

import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import * as vscode from "vscode";

/** Opens a copy, so that the installed example stays as it is. */
export async function openGallery(folder: string): Promise<boolean> {
  const examples = (await readdir(folder)).map(async (file) => {
    const content = await readFile(join(folder, file), "utf8");
    return { label: file, description: /^#\s*(.*)/.exec(content)?.[1] ?? "", content };
  });
  const chosen = await vscode.window.showQuickPick(Promise.all(examples), {
    placeHolder: "Choose an example",
    matchOnDescription: true,
  });
  if (chosen) {
    // VS Code would propose the first line, a comment, as the name of the file.
    const document = await vscode.workspace.openTextDocument({ language: "curve", content: `\n${chosen.content}` });
    await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  }
  return chosen !== undefined;
}
