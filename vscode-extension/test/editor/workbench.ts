/** Real VS Code with the packaged extension: code-server runs it, and Chromium shows it. */

import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";

/** Only a hang takes this long. */
const PATIENCE_MS = 120_000;
/** How long the first tries at a gesture may take. */
const TRIES_MS = [5_000, 15_000, 45_000];
/** Those of a fresh desktop VS Code, without its greetings. All that affects typing is left as it is. */
const SETTINGS = {
  "chat.disableAIFeatures": true,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

/** Retries until the check stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(100);
    }
  }
}

export class Workbench {
  readonly #home = fs.mkdtempSync(path.join(tmpdir(), "curvesym-editor-"));
  /** The workspace, which starts untrusted. */
  readonly folder = path.join(this.#home, "my [curves]");
  /** Another, for a window of its own. */
  readonly otherFolder = path.join(this.#home, "other");
  #address = "";
  #server: ChildProcess | undefined;
  #browser: Browser | undefined;
  page!: Page;

  async start(vsix: string): Promise<void> {
    write(path.join(this.#home, "User/settings.json"), JSON.stringify(SETTINGS));
    const modules = path.join(process.env.CURVESYM_EDITOR ?? assert.fail("use test/run"), "node_modules");
    const node = process.env.CURVESYM_EDITOR_NODE ?? assert.fail("use test/run");
    const codeServer = [path.join(modules, "code-server/out/node/entry.js"), "--user-data-dir", this.#home];
    const folders = { XDG_CONFIG_HOME: this.#home, XDG_DATA_HOME: this.#home, XDG_CACHE_HOME: this.#home };
    const env = { ...process.env, ...folders, EXTENSIONS_GALLERY: "{}" };
    execFileSync(node, [...codeServer, "--install-extension", vsix], { env, stdio: "pipe" });

    const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    const options = ["--bind-addr", "127.0.0.1:0", "--auth", "none", ...quiet];
    // code-server gives up if its second process takes ten seconds to start, as it may on a busy machine.
    this.#address = await eventually(() => this.#serve(node, [...codeServer, ...options], env));

    this.#browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
      timeout: PATIENCE_MS,
    });
    this.page = await this.#browser.newPage({ viewport: { width: 1500, height: 850 } });
    this.page.setDefaultTimeout(PATIENCE_MS);
  }

  /** Opens a window on a folder. */
  async visit(folder: string): Promise<void> {
    await this.page.goto(`${this.#address}/?folder=${encodeURIComponent(folder)}`);
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  /** Starts the server, and gives its address. */
  #serve(node: string, args: string[], env: NodeJS.ProcessEnv): Promise<string> {
    const server = (this.#server = spawn(node, args, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] }));
    return new Promise((resolve, reject) => {
      let log = "";
      const fail = () => reject(new Error(`code-server has not started: ${log}`));
      const read = (chunk: Buffer) => {
        const address = /(http:\/\/127\.0\.0\.1:[1-9]\d*)\D/.exec((log += chunk.toString()))?.[1];
        if (address !== undefined) {
          resolve(address);
        }
      };
      server.stdout.on("data", read);
      server.stderr.on("data", read);
      server.on("exit", fail);
      setTimeout(fail, PATIENCE_MS).unref();
    });
  }

  async stop(): Promise<void> {
    await this.#browser?.close();
    if (this.#server?.pid !== undefined && this.#server.exitCode === null) {
      process.kill(-this.#server.pid, "SIGKILL");
    }
    fs.rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  /**
   * Makes a gesture again until it has its effect, which `gesture` waits for. The workbench moves
   * lines, replaces lenses and closes pop-ups at times of its own, and so can swallow any one gesture.
   */
  async insist(gesture: () => Promise<void>): Promise<void> {
    for (const patience of TRIES_MS) {
      this.page.setDefaultTimeout(patience);
      try {
        await gesture();
        return;
      } catch {
        continue;
      } finally {
        this.page.setDefaultTimeout(PATIENCE_MS);
      }
    }
    await gesture();
  }

  async open(file: string): Promise<void> {
    await this.insist(async () => {
      await this.page.locator(".explorer-folders-view .monaco-list-row", { hasText: file }).dblclick();
      await this.page.locator(".tab.active", { hasText: file }).waitFor();
    });
  }

  async command(title: string): Promise<void> {
    await this.insist(async () => {
      await this.page.keyboard.press("F1");
      await this.page.locator(".quick-input-box input").fill(`>${title}`);
      await this.page.locator(".quick-input-list .monaco-list-row.focused", { hasText: title }).click();
    });
  }

  async pick(entry: string): Promise<void> {
    await this.#leaveTooltip();
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: entry }).first().click();
  }

  /** Chooses from the open menu of code actions, which ignores the mouse until that has moved. */
  async action(title: string): Promise<void> {
    const row = this.page.locator(".action-widget .monaco-list-row", { hasText: title });
    await row.hover({ force: true });
    await row.click();
  }

  /** Puts the cursor at the start of the line with this text and this number. */
  async goTo(text: string, number: number): Promise<void> {
    await this.insist(async () => {
      await this.line(text).click({ position: { x: 10, y: 8 } });
      await this.page.keyboard.press("Home");
      await this.page.locator(".statusbar-item", { hasText: `Ln ${String(number)}, Col 1` }).waitFor();
    });
  }

  /** Replaces the line of the cursor, key by key. */
  async retype(text: string): Promise<void> {
    await this.page.keyboard.press("Home");
    await this.page.keyboard.press("Shift+End");
    await this.page.keyboard.press("Delete");
    await this.page.keyboard.type(text);
  }

  /** Accepts the name that a save dialog proposes, once it is the expected one. */
  async save(name: RegExp): Promise<void> {
    const dialog = this.page.locator(".quick-input-box input");
    await eventually(async () => assert.match(await dialog.inputValue(), name));
    await this.insist(async () => {
      if (await dialog.isVisible()) {
        await this.page.locator(".quick-input-action .monaco-button", { hasText: "OK" }).click();
      }
      await dialog.waitFor({ state: "hidden" });
    });
  }

  async clickTab(title: string | RegExp): Promise<void> {
    await this.#leaveTooltip();
    await this.page.locator(".tab", { hasText: title }).first().click();
  }

  /** The tooltip of whatever lies under the pointer would take a click near it. */
  async #leaveTooltip(): Promise<void> {
    await this.page.mouse.move(0, 400);
  }

  line(text: string): Locator {
    return this.page.locator(".view-line", { hasText: text }).first();
  }

  hint(text: string): Locator {
    return this.page.locator('.view-line:has(span[class*="dyn-rule-"])', { hasText: text }).first();
  }

  lens(text: string): Locator {
    return this.page.locator(".codelens-decoration a", { hasText: text }).first();
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notification-toast", { hasText: text }).first();
  }

  get preview(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }
}

export function write(file: string, text: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
