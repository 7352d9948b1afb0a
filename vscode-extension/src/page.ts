/** The HTML of the preview. Its script fills it in. */

import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

export function page(webview: vscode.Webview, assets: vscode.Uri): string {
  const nonce = randomBytes(16).toString("hex");
  const asset = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="${asset("style.css")}">
  <title>Curve Preview</title>
</head>
<body>
  <header><h1 id="name"></h1><span id="summary"></span></header>
  <main>
    <svg id="picture" tabindex="0" role="application"></svg>
    <p id="notice" role="status"></p>
    <div id="controls">
      <button data-key="+" title="Zoom in (+)" aria-label="Zoom in">+</button>
      <button data-key="-" title="Zoom out (-)" aria-label="Zoom out">−</button>
      <button data-key="0" title="Reset the view (0)">Reset</button>
    </div>
  </main>
  <section id="sliders" aria-label="Free constants"></section>
  <footer>
    <select id="symmetries" size="6" aria-label="Symmetries: choose one to play it"></select>
    <ul id="legend" aria-label="Legend"></ul>
  </footer>
  <script nonce="${nonce}" src="${asset("main.js")}"></script>
</body>
</html>`;
}
