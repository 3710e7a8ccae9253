// Skia's side of race_skia.py, which describes what this reads and prints. It is run in the folder
// where canvaskit-wasm is installed.
const numbers = require("fs").readFileSync(0, "utf8").trim().split(/\s+/).map(Number).values();
const next = () => numbers.next().value;
const several = (count, make) => Array.from({ length: count }, make);

require(require.resolve("canvaskit-wasm", { paths: ["."] }))().then((skia) => {
  // Skia is far better at a line than at a cubic that happens to be straight, so it is given lines.
  function nextContour() {
    const count = next();
    let [x, y] = several(2, next);
    const commands = [skia.MOVE_VERB, x, y];
    for (let i = 0; i < count; ++i) {
      const [x1, y1, x2, y2, x3, y3] = several(6, next);
      const near = (u, v, share) =>
        Math.hypot(x + share * (x3 - x) - u, y + share * (y3 - y) - v) <=
        1e-9 * Math.hypot(x3 - x, y3 - y);
      const straight = near(x1, y1, 1 / 3) && near(x2, y2, 2 / 3);
      commands.push(...(straight ? [skia.LINE_VERB] : [skia.CUBIC_VERB, x1, y1, x2, y2]), x3, y3);
      [x, y] = [x3, y3];
    }
    return [...commands, skia.CLOSE_VERB];
  }
  const nextContours = () => several(next(), nextContour);
  const pathOf = (contours) => skia.Path.MakeFromCmds(contours.flat());

  const runs = next();
  function leastTime(work) {
    return Math.min(...several(runs, () => {
      const start = process.hrtime.bigint();
      const result = work();
      const taken = Number(process.hrtime.bigint() - start) / 1e9;
      result?.delete();
      return taken;
    }));
  }

  const { Union, Intersect, Difference, XOR } = skia.PathOp;
  const jobs = several(next(), () => several(2, () => pathOf(nextContours()))).flatMap(([a, b]) =>
    [Union, Intersect, Difference, XOR].map((op) => () => skia.Path.MakeFromOp(a, b, op)));
  jobs.forEach((job) => job()?.delete()); // This lets the engine optimise the WebAssembly first.
  jobs.forEach((job) => console.log(leastTime(job)));

  // The discs are united in two ways, and the faster of those that succeed counts.
  const contours = nextContours();
  const all = pathOf(contours);
  const discs = contours.map((contour) => pathOf([contour]));
  function byHalves(paths) {
    if (paths.length === 1) return paths[0].copy();
    const halves = [paths.slice(0, paths.length >> 1), paths.slice(paths.length >> 1)].map(byHalves);
    const union = halves.includes(null) ? null : skia.Path.MakeFromOp(...halves, Union);
    halves.forEach((half) => half?.delete());
    return union;
  }
  const ways = [() => skia.Path.MakeFromOp(all, new skia.Path(), Union), () => byHalves(discs)];
  console.log(Math.min(...ways.filter((way) => way() !== null).map(leastTime)));
});
