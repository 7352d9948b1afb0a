// Builds curvesym.vsix, with the server inside. It needs nothing installed but Node, npm and Cargo.

import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { parseArgs } from "node:util";

const { values: options } = parseArgs({
  options: {
    server: { type: "string" },
    target: { type: "string", default: `${process.platform}-${process.arch}` },
    out: { type: "string" },
  },
});
const caller = process.env.INIT_CWD ?? process.cwd();
const extension = path.resolve(import.meta.dirname, "..");
const repository = path.dirname(extension);
const bundle = path.join(extension, "out", "extension");
const binaryName = options.target.startsWith("win32") ? "curvesym.exe" : "curvesym";

function buildServer() {
  const cargo = ["install", "--locked", "--force", "--path", "crates/curvesym", "--bin", "curvesym"];
  const root = path.join(extension, "out", "cargo");
  execFileSync("cargo", [...cargo, "--root", root], { cwd: repository, stdio: "inherit" });
  return path.join(root, "bin", binaryName);
}

/**
 * The licences of the packages that some bundled files come from.
 * @param {string[]} inputs
 */
function notices(inputs) {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...packages].sort().map((folder) => {
    const files = fs.readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    return [path.basename(folder), ...files.map((file) => fs.readFileSync(path.join(folder, file), "utf8"))].join(
      "\n\n",
    );
  });
  return texts.join("\n\n");
}

process.chdir(extension);
if (!fs.existsSync("node_modules")) {
  execSync("npm ci --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
}
const server = options.server === undefined ? buildServer() : path.resolve(caller, options.server);
const [{ build }, { createVSIX }] = await Promise.all([import("esbuild"), import("@vscode/vsce")]);

fs.rmSync(bundle, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/main.ts"],
  outdir: bundle,
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
await build({
  entryPoints: ["preview/main.ts", "preview/style.css"],
  outdir: path.join(bundle, "preview"),
  bundle: true,
});

fs.cpSync(server, path.join(bundle, "server", binaryName), { dereference: true });
fs.cpSync("../schemas/certificate.schema.json", path.join(bundle, "certificate.schema.json"));
fs.cpSync("../LICENSE", path.join(bundle, "LICENSE.txt"));
for (const file of fs.readdirSync("../docs/examples").filter((file) => file.endsWith(".curve"))) {
  fs.cpSync(path.join("../docs/examples", file), path.join(bundle, "gallery", file));
}
const crates = execFileSync(process.execPath, ["scripts/crate-notices.mjs"], { encoding: "utf8", maxBuffer: 1 << 28 });
fs.writeFileSync(path.join(bundle, "NOTICES.txt"), `${crates}\n\n${notices(Object.keys(metafile.inputs))}`);

await createVSIX({
  packagePath: options.out === undefined ? "curvesym.vsix" : path.resolve(caller, options.out),
  target: options.target,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
