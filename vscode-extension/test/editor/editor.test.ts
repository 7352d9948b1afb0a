/** One sitting in VS Code. Each step starts where the one before ended. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { eventually, Workbench, write } from "./workbench";

const editor = new Workbench();
const inWorkspace = (file: string) => join(editor.folder, file);
const inPreview = (selector: string, hasText = "") => editor.preview.locator(selector, { hasText }).first();
const drawing = () => editor.preview.locator("#picture").innerHTML();

/** Once a step has failed, the later ones would only wait for their timeouts. */
let hasFailed = false;
function step(name: string, run: () => Promise<void>): void {
  test(name, async (context) => {
    if (hasFailed) {
      context.skip();
      return;
    }
    await run().catch(async (error: unknown) => {
      hasFailed = true;
      await editor.page.screenshot({ path: "out/test/failure.png" });
      throw error;
    });
  });
}

async function assertRedraws(action: () => Promise<void>): Promise<void> {
  const old = await drawing();
  await action();
  await eventually(async () => assert.notEqual(await drawing(), old));
}

const STAR = "star(t) = (2cos t + cos 2t, 2sin t - sin 2t)";
const rectangle = (width: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg"><rect width="${width}" height="4"/></svg>`;
const curvesym = (...args: string[]) => execFileSync("out/extension/server/curvesym", args, { stdio: "pipe" });
const curvePath = () => inPreview("#picture .curve").getAttribute("d");

before(async () => {
  const files = {
    "shapes.curve": `${STAR}\n\nring(t) = (cos t, sin t, cos 2t)\nbroken(t) = (t, 1/0)\n`,
    "first.curve": "(t, t^2)\n",
    "second.curve": "(t, t^2)\n",
    "figures.curve": 'logo = svg("logo.svg")\n\nwheel = polygon((0, 0), (2, 0), (1, 1.732))\n',
    "logo.svg": rectangle(4),
    "closed.curve": STAR,
    ".vscode/settings.json": JSON.stringify({ "curvesym.server.path": inWorkspace("planted") }),
    planted: '#!/bin/sh\ntouch "$0.ran"\n',
  };
  Object.entries(files).forEach(([name, text]) => write(inWorkspace(name), text));
  curvesym("certify", inWorkspace("closed.curve"));
  write(inWorkspace("closed.curve"), "star(t) = (t, t^2)");
  const certificate = readFileSync(inWorkspace("closed.cert.json"), "utf8");
  write(join(editor.otherFolder, "genuine.cert.json"), certificate);
  write(join(editor.otherFolder, "forged.cert.json"), certificate.replace('"D3"', '"C6"'));
  await editor.start("out/test/curvesym.vsix");
});
after(() => editor.stop());

step("in a folder with no source, a forged certificate is underlined and a genuine one is verified", async () => {
  await editor.visit(editor.otherFolder);
  await editor.open("forged.cert.json");
  await editor.page.locator(".squiggly-error").first().waitFor();
  await editor.lens("Rejected by the verifier").waitFor();
  await editor.open("genuine.cert.json");
  await editor.lens("Verified: 1 certificate").waitFor();
});

step("the walkthrough's buttons, in their order, tick every step and end in a certificate", async () => {
  const row = (id: string) => editor.page.locator(`.getting-started-step[data-step-id$="#${id}"]`);
  await editor.command("Help: Welcome");
  const entry = editor.page.locator("button.getting-started-category", { hasText: "Get Started with Curvesym" });
  const press = (id: string, button: string) =>
    editor.insist(async () => {
      await editor.clickTab(/Welcome|Walkthrough/);
      if (await entry.isEnabled()) {
        await entry.click();
      }
      await row(id).locator(".step-title").click();
      await row(id).locator(".monaco-button", { hasText: button }).click();
    });
  await press("write", "Open the Gallery");
  await editor.pick("rolling.curve");
  await editor.hint("D1 · 1 mirror").waitFor();
  await inPreview("#name", "cardioid").waitFor();
  await press("see", "Open the Preview");
  await press("prove", "Write a Certificate");
  await editor.save(/\.curve$/);
  await editor.notification(/Wrote .*\.cert\.json\.$/).waitFor();
  await editor.clickTab(/Welcome|Walkthrough/);
  for (const id of ["write", "see", "prove"]) {
    await row(id).locator(".codicon.complete").waitFor();
  }
});

step("a certificate is marked as out of date while its source is closed", async () => {
  await editor.visit(editor.folder);
  await editor.open("closed.cert.json");
  await editor.lens("but out of date for closed.curve").waitFor();
  await editor.page.locator(".squiggly-warning").first().waitFor();
});

step("a hint follows each curve, and the status bar shows the server", async () => {
  await editor.open("shapes.curve");
  await editor.hint("D3 · 3 mirrors, threefold centre").waitFor();
  await editor.hint("D2d · 3 half-turn axes, 2 mirrors").waitFor();
  await editor.page.locator(".statusbar-item:has(.codicon-check)", { hasText: "Curvesym" }).waitFor();
});

step("the untrusted workspace has not chosen the binary", async () => {
  await editor.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  assert.ok(!existsSync(inWorkspace("planted.ran")));
});

step("the hover lists the symmetries, with a picture", async () => {
  const hover = editor.page.locator(".monaco-hover:not(.hidden)", { hasText: "reflection" });
  const picture = hover.locator('img[src^="data:image/svg+xml"]');
  const leave = () => editor.page.mouse.move(900, 700);
  // The lenses push the line down when they come.
  await editor.lens("Write certificate").waitFor();
  await editor.insist(async () => {
    await leave();
    await editor.line("star(t)").hover({ position: { x: 10, y: 8 } });
    await picture.evaluate((image: { decode(): Promise<void> }) => image.decode());
  });
  await leave();
});

step("Enter ends a line, and takes no suggestion", async () => {
  const { keyboard } = editor.page;
  await editor.goTo("broken(t)", 4);
  await keyboard.press("ArrowDown");
  await keyboard.type("r(t) = 2 + cos 3t", { delay: 30 });
  // A person's pause, in which suggestions would come.
  await editor.page.waitForTimeout(700);
  await keyboard.press("Enter");
  // The product `at` is also the start of `atan`.
  await keyboard.type("u(t) = 3at", { delay: 30 });
  await editor.insist(async () => {
    await keyboard.press("Control+Space");
    await editor.page.locator(".suggest-widget.visible", { hasText: "atan" }).waitFor();
  });
  await keyboard.press("Enter");
  await keyboard.press("Control+S");
  await eventually(() => assert.match(readFileSync(inWorkspace("shapes.curve"), "utf8"), /cos 3t\nu\(t\) = 3at\n$/));
  await keyboard.press("Shift+ArrowUp");
  await keyboard.press("Shift+ArrowUp");
  await keyboard.press("Delete");
});

step("the preview follows the cursor, and orbits", async () => {
  await editor.goTo("star(t)", 1);
  await editor.command("Curvesym: Open Preview to the Side");
  await inPreview("#name", "star").waitFor();
  await editor.goTo("ring(t)", 3);
  await inPreview("#summary", "D2d").waitFor();
  await inPreview(".disc").waitFor();
  await assertRedraws(() => inPreview("#picture").press("ArrowLeft"));
});

step("choosing a symmetry from the keyboard highlights its element and moves the curve", async () => {
  await inPreview("#symmetries").press("ArrowDown");
  await inPreview(".chosen").waitFor({ state: "attached" });
  await inPreview(".traveller").waitFor();
  const place = (selector: string) => inPreview(selector).getAttribute("cx");
  await eventually(async () => assert.notEqual(await place(".traveller"), await place(".departure")));
});

step("the hint and the preview change after an edit", async () => {
  await editor.goTo("star(t)", 1);
  await inPreview("#name", "star").waitFor();
  await editor.retype("star(t) = (3cos t + cos 3t, 3sin t - sin 3t)");
  await editor.hint("D4 · 4 mirrors").waitFor();
  await inPreview("#summary", "D4").waitFor();
  await eventually(async () => assert.equal(await editor.preview.locator("#picture .mirror").count(), 4));
});

step("an error is underlined, and the preview keeps the last picture as out of date", async () => {
  await editor.page.keyboard.type(" + <b>");
  await editor.page.locator(".squiggly-error").nth(1).waitFor();
  await inPreview(".stale #notice", "Out of date").waitFor();
  await inPreview("#name", "star").waitFor();
  await editor.retype(STAR);
  await inPreview("body:not(.stale) #summary", "D3").waitFor();
});

step("without its comma a curve stays in the preview, dimmed, and its neighbour is not exported", async () => {
  const { keyboard } = editor.page;
  for (let step = 0; step < " 2sin t - sin 2t)".length; step++) {
    await keyboard.press("ArrowLeft");
  }
  await keyboard.press("Backspace");
  await inPreview(".stale #notice", "`star` is not a curve").waitFor();
  await inPreview("#name", "star").waitFor();
  await editor.command("Curvesym: Export Picture as SVG");
  await editor.notification("is not a curve").waitFor();
  await keyboard.type(",");
  await inPreview("body:not(.stale) #summary", "D3").waitFor();
});

step("one curve's error is not shown over another's picture", async () => {
  await editor.goTo("broken(t)", 4);
  await inPreview("body:not(.drawn) #notice", "broken: ").waitFor();
  await editor.retype("");
  await editor.goTo("star(t)", 1);
});

step("a lens saves the source and writes its certificate, and a command verifies it", async () => {
  await editor.insist(async () => {
    if (!existsSync(inWorkspace("shapes.cert.json"))) {
      await editor.lens("Write certificate").click();
    }
    await editor.lens("Certificate is fresh").waitFor();
  });
  curvesym("check", inWorkspace("shapes.curve"));
  await editor.command("Curvesym: Verify Certificate");
  await editor.notification("The verifier accepts all 2").waitFor();
});

step("the picture is exported in one theme, without a background", async () => {
  await editor.command("Curvesym: Export Picture as SVG");
  await editor.pick("Light, transparent");
  await editor.save(/star-symmetries\.svg$/);
  const exported = () => readFileSync(inWorkspace("star-symmetries.svg"), "utf8");
  await eventually(() => assert.match(exported(), /<title>star: D3/));
  assert.doesNotMatch(exported(), /<rect|prefers-color-scheme/);
});

step("the working covers the preview and follows the source; the zoom is still there afterwards", async () => {
  await assertRedraws(() => inPreview("#picture").press("+"));
  const zoomed = await curvePath();
  await editor.goTo("star(t)", 1);
  await editor.command("Curvesym: Show Working");
  await editor.page.locator(".tab.active", { hasText: "Working of star" }).waitFor();
  await editor.line("base point").waitFor();
  await editor.retype("star(t) = (t, 1/0)");
  await editor.line("star has no answer").waitFor();
  assert.equal(await editor.line("base point").count(), 0);
  await editor.retype(STAR);
  await editor.line("base point").waitFor();
  await editor.clickTab("Curve Preview");
  await eventually(async () => assert.equal(await curvePath(), zoomed));
});

step("the zoom does not carry over to a curve of the same name in another file", async () => {
  await editor.clickTab("shapes.curve");
  await editor.open("first.curve");
  await inPreview("#name", "curve1").waitFor();
  await inPreview("#picture .label", "x = 0").waitFor();
  const usual = await curvePath();
  await assertRedraws(() => inPreview("#picture").press("+"));
  await editor.clickTab("first.curve");
  await editor.open("second.curve");
  await eventually(async () => assert.equal(await curvePath(), usual));
});

step("an action pins the symmetries, and turning the curve then is an error", async () => {
  await editor.insist(async () => {
    if ((await editor.line("expect").count()) === 0) {
      await editor.goTo("(t, t^2)", 1);
      await editor.page.keyboard.press("Control+.");
      await editor.action("Pin the symmetries");
    }
    await editor.line("expect curve1 has mirror x = 0").waitFor();
  });
  await editor.goTo("(t, t^2)", 1);
  await editor.retype("(t^2, t)");
  await editor.hint("(t^2, t)").waitFor();
  await editor.page.locator(".squiggly-error").first().waitFor();
});

step("the hint and the preview follow a named file, and a near symmetry is played", async () => {
  await editor.open("figures.curve");
  await inPreview("#summary", "D4").waitFor();
  write(inWorkspace("logo.svg"), rectangle(10));
  await inPreview("#summary", "D2").waitFor();
  await editor.hint("D2 · 2 mirrors").waitFor();
  await editor.goTo("wheel", 3);
  await inPreview("#summary", "D3 within").waitFor();
  await inPreview("#symmetries").press("ArrowDown");
  await inPreview(".traveller").waitFor();
});

step("a family has a slider, which snaps to a marked special value", async () => {
  await editor.goTo("wheel", 3);
  await editor.retype("wheel(t) = (t, t^4 + (a^2 - 2) t)");
  await editor.hint("C1 for general a").waitFor();
  const mark = editor.preview.getByRole("button", { name: "D1 at a = √2" });
  await mark.waitFor();
  const [target, track] = [await mark.boundingBox(), await inPreview("#sliders input").boundingBox()];
  assert.ok(target && track);
  await editor.page.mouse.click(target.x + target.width / 2 + 3, track.y + track.height / 2);
  await inPreview("#sliders output", "a = √2").waitFor();
  await inPreview("body:not(.stale) #summary", "D1 · 1 mirror").waitFor();
  await inPreview("#sliders input").press("ArrowRight");
  await inPreview("body:not(.stale) #summary", "C1 · ").waitFor();
  await inPreview("#sliders .general").click();
  await inPreview("#summary", "C1 for general a").waitFor();
});

step("once trusted, the workspace's binary is tried, and its failure explained", async () => {
  await editor.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
  await editor.page
    .locator(".workspace-trust-editor .monaco-button", { hasText: /^\s*Trust/ })
    .first()
    .click();
  await editor.notification(/planted is not curvesym\. Using .* instead/).waitFor();
  assert.ok(existsSync(inWorkspace("planted.ran")));
  await editor.page
    .locator(".monaco-modal-editor-block")
    .getByRole("button", { name: /^Close/ })
    .last()
    .click();
});

step("after a restart, an example from the gallery gets its hints and its picture", async () => {
  await editor.command("Curvesym: Restart Server");
  await editor.command("Curvesym: Open Gallery");
  await editor.pick("drawings.curve");
  await editor.hint("heart = path(").waitFor();
  await inPreview("body.drawn:not(.stale) #name").filter({ hasNotText: "wheel" }).waitFor();
});
