import assert from "node:assert/strict";
import { test } from "node:test";
import { Camera } from "../../preview/camera";
import { LAYERS, layers } from "../../preview/depth";
import { moved } from "../../preview/motion";
import { marksOf, Scale } from "../../preview/scale";
import { traveller } from "../../preview/traveller";
import type { CurveSymmetry, Scene, Vector } from "../../src/scene";

function assertNear(actual: readonly number[], expected: readonly number[]): void {
  assert.ok(
    Math.hypot(...expected.map((value, i) => value - (actual[i] ?? NaN))) < 1e-9,
    `${actual.join()} ≠ ${expected.join()}`,
  );
}

function camera(dimension: 2 | 3, more: Partial<Scene> = {}): Camera {
  const frame = { centre: [1, 1, 0], radius: 2, half: [2, 1] } as const;
  const view = {
    basis: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    azimuth: -Math.PI / 2,
    elevation: dimension === 2 ? Math.PI / 2 : 0.5,
  } as const;
  const empty = { traced: [], rest: [], symmetries: [], elements: [], legend: [], notes: [] };
  const scene: Scene = {
    name: "c",
    summary: "",
    dimension,
    origin: [0, 0, 0],
    frame,
    stretched: false,
    view,
    ...empty,
    ...more,
  };
  return new Camera(scene, { width: 452, height: 452 });
}

test("each kind of symmetry moves a point from itself to its image", () => {
  const point: Vector = [2, 1, 2];
  for (const [kind, angle, image] of [
    ["rotation", Math.PI / 2, [1, 2, 2]],
    ["reflection", 0, [2, 1, 0]],
    ["inversion", Math.PI, [0, 1, 0]],
    ["rotoreflection", -Math.PI / 2, [1, 0, 0]],
  ] as const) {
    const symmetry: CurveSymmetry = {
      label: "",
      kind,
      traced: true,
      centre: [1, 1, 1],
      axis: [0, 0, 1],
      angle,
      element: 0,
    };
    assertNear(moved(point, symmetry, 0), point);
    assertNear(moved(point, symmetry, 1), image);
  }
});

test("the plane fits its frame with y upwards, and follows a drag", () => {
  const plane = camera(2);
  assertNear(plane.projection()([3, 2, 0]), [426, 126]);
  plane.drag(10, -20);
  assertNear(plane.projection()([3, 2, 0]), [436, 106]);
});

test("zooming keeps the point under the pointer", () => {
  const plane = camera(2);
  plane.magnify(2, 426, 126);
  assertNear(plane.projection()([3, 2, 0]), [426, 126]);
  assertNear(plane.projection()([2, 2, 0]), [226, 126]);
});

test("in space the near side follows a drag, and the centre stays", () => {
  const space = camera(3);
  const near: Vector = [1, -1, 0];
  const before = space.projection()(near);
  space.drag(20, 20);
  const after = space.projection()(near);
  assert.ok(before[2] > 0 && after[0] > before[0] && after[1] > before[1]);
  assertNear(space.projection()([1, 1, 0]), [226, 226, 0]);
});

test("a line towards the viewer has one unbroken piece in each layer", () => {
  const slices = layers([
    [
      [0, 0, -1],
      [0, 0, 1],
    ],
  ]);
  assert.equal(slices.length, LAYERS);
  slices.forEach((slice, layer) => {
    assert.equal(slice.length, 1);
    assertNear(
      [slice[0]?.[0]?.[2] ?? NaN, slice[0]?.at(-1)?.[2] ?? NaN],
      [layer, layer + 1].map((i) => (2 * i) / LAYERS - 1),
    );
  });
});

test("a stretched scene fills both directions, and zooms about the pointer", () => {
  const plane = camera(2, { stretched: true });
  assertNear(plane.projection()([3, 2, 0]), [426, 26]);
  plane.magnify(2, 426, 26);
  assertNear(plane.projection()([3, 2, 0]), [426, 26]);
});

test("the moving dot stays in a picture that is wider than high", () => {
  const ellipse = Array.from({ length: 360 }, (_, degrees): Vector => {
    const angle = (degrees * Math.PI) / 180;
    return [1 + 2 * Math.cos(angle), 1 + Math.sin(angle), 0];
  });
  const plane = camera(2, { traced: [ellipse] });
  plane.size = { width: 452, height: 252 };
  const halfTurn: CurveSymmetry = {
    label: "",
    kind: "rotation",
    traced: true,
    centre: [1, 1, 0],
    axis: [0, 0, 1],
    angle: Math.PI,
    element: 0,
  };
  const start = traveller(plane, halfTurn) ?? assert.fail("no dot");
  for (let progress = 0; progress <= 1; progress += 0.01) {
    const [x, y] = plane.projection()(moved(start, halfTurn, progress));
    assert.ok(x > 0 && x < 452 && y > 0 && y < 252, `${x}, ${y}`);
  }
});

test("a slider snaps to an exact special value, and is a round decimal elsewhere", () => {
  const special = [
    { value: "√2", plain: "sqrt(2)", approx: Math.SQRT2, group: "D3" },
    { value: "−7", plain: "-7", approx: -7, group: null },
  ];
  const slider = { name: "a", value: "3", approx: 3, unit: null, special };
  const scale = new Scale([slider.approx], marksOf(slider, undefined));
  assert.ok(scale.low < scale.positionOf(-7) && scale.high > scale.positionOf(6));
  const near = scale.positionOf(Math.SQRT2);
  assert.deepEqual([scale.valueAt(near, 0.5).plain, scale.valueAt(near + 1, 0.5).plain], ["sqrt(2)", "1.5"]);
  assert.equal(scale.valueAt(near + 2, 2.5).plain, "sqrt(2)");
  const [scaled] = marksOf(slider, { plain: "1/2", shown: "1/2", approx: 0.5 });
  assert.deepEqual([scaled?.value.plain, scaled?.value.approx], ["(sqrt(2))*(1/2)", Math.SQRT1_2]);
});
