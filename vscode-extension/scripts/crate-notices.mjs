// Prints the licences of the crates inside the binaries. The release archive, the .vsix and the wheel carry them.
// Arguments choose another crate than curvesym, as for `cargo tree`.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";

const repository = path.resolve(import.meta.dirname, "..", "..");

/**
 * @param {string} program
 * @param {string[]} args
 */
function output(program, ...args) {
  return execFileSync(program, args, { cwd: repository, encoding: "utf8", maxBuffer: 1 << 28 }).trim();
}

/** @param {string} folder */
function licences(folder) {
  const files = fs.readdirSync(folder, { withFileTypes: true });
  return files
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|copyright|notice)|gpl/i.test(file.name))
    .map((file) => fs.readFileSync(path.join(folder, file.name), "utf8"));
}

const crate = process.argv.length > 2 ? process.argv.slice(2) : ["-p", "curvesym"];
const tree = output("cargo", "tree", "--locked", ...crate, "-e", "normal,no-proc-macro", "--prefix", "none");
const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
const host = output("rustc", "--print", "host-tuple");
/** @type {unknown} */
const metadata = JSON.parse(
  output("cargo", "metadata", "--locked", "--all-features", "--format-version", "1", "--filter-platform", host),
);
const { packages } =
  /** @type {{packages: {name: string, version: string, license: string, source: string | null, manifest_path: string}[]}} */ (
    metadata
  );

console.log(`curvesym is under the MIT licence. Its binaries hold the crates below.

The malachite crates are under the GNU LGPL 3.0, whose text is at the end. You may change them and
relink: curvesym's source builds against any copy of malachite that Cargo is pointed at.`);
for (const { name, version, license, source, manifest_path } of packages) {
  if (source !== null && linked.has(`${name} v${version}`)) {
    console.log([`\n======== ${name} ${version} (${license})`, ...licences(path.dirname(manifest_path))].join("\n\n"));
  }
}
console.log(["\n======== The GNU licences", ...licences(path.join(repository, ".ci", "licences"))].join("\n\n"));
