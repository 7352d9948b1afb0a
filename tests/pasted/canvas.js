// Runs the script on standard input, and prints the points that it draws: canvas.js NAME_OF_ITS_CURVE
// A fragment that draws nothing is run for a few values of `t`.
const vm = require("node:vm");

const script = require("node:fs").readFileSync(0, "utf8").replace(/^export /gm, "");
const points = [];
const put = (...point) => points.push(point);
const flat = (x, y) => put(x, y);
const coordinates = (point) => (Array.isArray(point) ? point : Object.values(point));
const draws = ["lineTo", "fillRect", "arc"];
const canvas = new Proxy({}, { get: (_, method) => (draws.includes(method) ? flat : () => {}) });

for (const t of [0.1, 0.3, 0.5, 0.7, 0.9]) {
  let unit = 1;
  const p5 = {
    ...{ PI: Math.PI, TWO_PI: 2 * Math.PI, HALF_PI: Math.PI / 2, DEGREES: Math.PI / 180, CLOSE: 0 },
    ...{ angleMode: (mode) => (unit = mode), beginShape() {}, endShape() {}, vertex: put, curveVertex: put },
    ...{ cos: (angle) => Math.cos(unit * angle), sin: (angle) => Math.sin(unit * angle), pow: Math.pow },
  };
  const THREE = { Vector3: Array };
  const context = vm.createContext({ ...p5, THREE, ctx: canvas, context: canvas, points: [], t, a: t });
  const value = (name) => vm.runInContext(`typeof ${name} === "undefined" ? undefined : ${name}`, context);
  const before = points.length;
  vm.runInContext(script, context, { timeout: 5000 });
  (value("draw") ?? value("setup"))?.();
  points.push(...value("points").map(coordinates));
  if (points.length === before) {
    put(...coordinates(value(process.argv[2])?.(t) ?? [value("x"), value("y")]));
  } else if (points.length > before + 1) {
    break;
  }
}
console.log(JSON.stringify(points));
