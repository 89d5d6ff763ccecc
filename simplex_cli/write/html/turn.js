// Turns a solid, by dragging or by the arrow keys. The page keeps a still picture without it.
// The geometry is that of present/plot/camera.py.
function turnSolid(moving) {
  const picture = moving.ownerSVGElement;
  const read = ({ dataset }) =>
    Object.fromEntries(Object.entries(dataset).map(([key, text]) => [key, JSON.parse(text)]));
  const first = read(moving);
  const pieces = [...moving.children].map((node) => ({ node, ...read(node) }));
  const each = (kind) => pieces.filter(({ node }) => node.classList.contains(`is-${kind}`));
  const dot = (u, v) => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
  const mix = (p, q, share) => p.map((x, k) => x + share * (q[k] - x));
  let { turn, tilt } = first;

  function isHidden(point, eye) {
    let [near, far] = [0, Infinity];
    for (const wall of first.walls) {
      const [room, rate] = [wall[3] - 1e-9 - dot(wall, point), dot(wall, eye)];
      if (rate > 0) far = Math.min(far, room / rate);
      if (rate < 0) near = Math.max(near, room / rate);
      if (near >= far || (!rate && room <= 0)) return false;
    }
    return first.walls.length > 0;
  }

  // The solid stays centred in its frame, and shrinks if it would not fit.
  function project(right, down) {
    const [left, top, width, height] = first.frame;
    const [across, along] = [right, down].map((axis) => {
      const values = pieces.flatMap(({ points }) => points.map((point) => dot(axis, point)));
      const [low, high] = [Math.min(...values), Math.max(...values)];
      return { middle: (low + high) / 2, size: high - low };
    });
    const scale = Math.min(first.scale, width / across.size, height / along.size);
    return (point) => [
      left + width / 2 + scale * (dot(right, point) - across.middle),
      top + height / 2 + scale * (dot(down, point) - along.middle),
    ];
  }

  // The solid is convex, so it hides at most one stretch of a line.
  function drawLine({ node, points, tests, spots: [start, tip] }, eye) {
    const [seen, unseen, head] = node.firstChild.children;
    const length = Math.hypot(tip[0] - start[0], tip[1] - start[1]);
    const isArrow = head && length > 12;
    const end = isArrow ? mix(tip, start, 9 / length) : tip;
    const behind = Array.from({ length: tests }, (_, k) =>
      isHidden(mix(...points, (k + 0.5) / tests), eye),
    );
    const shares = [Math.max(behind.indexOf(true), 0), behind.lastIndexOf(true) + 1];
    const [from, to] = shares.map((k) => mix(start, end, k / tests));
    seen.setAttribute("d", `M${start}L${from}M${to}L${end}`);
    unseen.setAttribute("d", `M${from}L${to}`);
    const angle = (Math.atan2(tip[1] - start[1], tip[0] - start[0]) * 180) / Math.PI;
    head?.setAttribute("transform", `translate(${tip}) rotate(${angle}) translate(-4)`);
    head?.setAttribute("visibility", isArrow ? "inherit" : "hidden");
    const count = Math.ceil(length / 5) || 1;
    return Array.from({ length: count + 1 }, (_, k) => mix(start, tip, k / count));
  }

  // Each label takes the clearest place near its point. To keep still, it favours its last one.
  function placeLabels(labels, inked) {
    const taken = [];
    for (const label of labels) {
      const [x, y] = label.spots[0];
      const half = (label.half ??= label.node.getBBox().width / 2 + 1);
      const nearby = inked.filter(([u, v]) => Math.abs(u - x) < 2 * half + 20 && Math.abs(v - y) < 32);
      const places = [4, 10, 18].flatMap((gap) =>
        [1, -1, 0].flatMap((i) => [-1, 1, 0].map((j) => [x + i * (half + gap), y + j * (6 + gap), gap])),
      );
      // A face's name prefers the middle of its face, and any other label keeps off its point.
      places[8][2] = label.normal.length ? -8 : Infinity;
      const costs = places.map(([u, v, gap], k) => {
        const covers = ([a, b, wide = 0]) => Math.abs(a - u) < half + wide && Math.abs(b - v) < (wide ? 12 : 6);
        return gap - 3 * (k === label.last) + 12 * nearby.filter(covers).length + 200 * taken.filter(covers).length;
      });
      label.last = costs.indexOf(Math.min(...costs));
      const [u, v] = places[label.last];
      label.node.setAttribute("transform", `translate(${u},${v})`);
      taken.push([u, v, half]);
    }
  }

  function draw() {
    const [c, s, flat, steep] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    const eye = [c * flat, s * flat, steep];
    const toPage = project([-s, c, 0], [c * steep, s * steep, -flat]);
    picture.classList.add("turned");
    for (const piece of pieces) {
      piece.spots = piece.points.map(toPage);
      piece.isShown = !(dot(piece.normal, eye) < 0);
      piece.node.setAttribute("visibility", piece.isShown ? "inherit" : "hidden");
    }
    for (const { node, spots } of each("polygon")) node.querySelector("polygon").setAttribute("points", spots);
    for (const { node, spots } of each("dot")) node.setAttribute("transform", `translate(${spots[0]})`);
    const inked = each("segment").flatMap((piece) => drawLine(piece, eye));
    placeLabels(each("label").filter(({ isShown }) => isShown), inked);
  }

  function turnBy(across, down) {
    turn -= across;
    tilt = Math.max(-Math.PI / 2, Math.min(tilt + down, Math.PI / 2));
    draw();
  }

  function reset() {
    ({ turn, tilt } = first);
    picture.classList.remove("turned");
  }

  // Unlike a polyline, a path can have a gap.
  for (const line of moving.querySelectorAll(".is-segment polyline")) {
    const path = document.createElementNS(line.namespaceURI, "path");
    path.style.cssText = line.style.cssText;
    line.replaceWith(path);
  }
  let held = null;
  picture.tabIndex = 0;
  picture.addEventListener("pointerdown", (event) => {
    held = event.isPrimary && !event.button ? event : null;
    if (held) picture.setPointerCapture(event.pointerId);
  });
  picture.addEventListener("pointermove", (event) => {
    if (held?.pointerId !== event.pointerId) return;
    const [across, down] = [event.clientX - held.clientX, event.clientY - held.clientY];
    if (across || down) turnBy(across / 120, down / 120);
    held = event;
  });
  for (const type of ["pointerup", "pointercancel"]) picture.addEventListener(type, () => (held = null));
  picture.addEventListener("dblclick", reset);
  picture.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey || !(by || event.key === "Home")) return;
    // The same keys would scroll the page, and go from step to step.
    event.preventDefault();
    event.stopPropagation();
    if (by) turnBy(...by.map((k) => (k * Math.PI) / 24));
    else reset();
  });
}
document.querySelectorAll(".picture .moving").forEach(turnSolid);
