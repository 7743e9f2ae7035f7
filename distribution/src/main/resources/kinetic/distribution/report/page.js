
const run = JSON.parse(document.getElementById("run").textContent);
const { summary } = run;
const part = (id) => document.getElementById(id);

function stopOf() {
  const reasons = {
    max_steps: " It stopped at time.max_steps.",
    steady: " It stopped because the flow is steady.",
    wall_time: " It stopped because the wall time was up.",
  };
  const change = summary.change === undefined ? "" : ` The relative change is ${number(summary.change, 3)} per unit of time.`;
  return (reasons[summary.stopped_by] ?? "") + change;
}

function limitsOf() {
  const names = { waves: "the waves", source: "a source", boundary: "a boundary", max_dt: "time.max_dt" };
  const limits = Object.entries(summary.steps_limited_by).filter(([, steps]) => steps > 0);
  const phrases = limits.map(([key, steps]) => (names[key] ?? key) + (limits.length > 1 ? ` (${steps})` : ""));
  return limits.length ? ` The steps were limited by ${new Intl.ListFormat("en-GB").format(phrases)}.` : "";
}

function showOutcome() {
  document.title = run.title + " \u2013 Kinetic";
  part("title").textContent = run.title;
  part("status").textContent = part("status").className = summary.status;
  const goal = summary.time < run.end ? ` of ${number(run.end)}` : "";
  const retried = summary.retried_steps ? ` (${summary.retried_steps} taken again with a shorter time step)` : "";
  part("outcome").textContent =
    `Reached t = ${number(summary.time)}${goal} in ${summary.steps} steps${retried} on ${summary.cells.join(" \u00d7 ")} cells, ` +
    `${number(summary.stepping_seconds, 3)} s on ${summary.ranks > 1 ? `${summary.ranks} ranks of ` : ""}${summary.threads} thread${summary.threads === 1 ? "" : "s"}.`;
  part("outcome").append(limitsOf(), stopOf());
  part("advice").hidden = !run.advice;
  part("advice").textContent = run.advice ?? "";
  part("failure").hidden = !summary.failure;
  part("failure").textContent = summary.failure ?? "";
  part("warning-section").hidden = summary.warnings.length === 0;
  part("warnings").append(...summary.warnings.map((warning) => html("li", warning)));
  part("settings").textContent = run.settings;
}

function chartOf(panel, colours) {
  const extent = panel.extent[0] === null ? "is not finite" : `from ${number(panel.extent[0], 5)} to ${number(panel.extent[1], 5)}`;
  const title = `${panel.variable}${panel.place ?? ""} ${extent}`;
  if (panel.png) {
    const ranges = panel.axes.map((axis) => run.bounds[axis]);
    const names = panel.axes.map((axis) => "xyz"[axis]);
    return mapChart(title, panel, ranges, names, panel.scale, colours, run.bounds.length === 2 ? 400 : 220);
  }
  const [low, high] = run.bounds[0];
  const placed = (values) => values.map((value, i) => [low + ((high - low) * (i + 0.5)) / values.length, value]);
  const series = [{ name: panel.exact && "computed", points: placed(panel.values) }];
  if (panel.exact) series.push({ name: "exact", points: placed(panel.exact), colour: "#000" });
  return lineChart(title, "x", run.bounds[0], series);
}

function showFrames() {
  const colours = run.colours?.map((colour) => "#" + colour.toString(16).padStart(6, "0"));
  const slider = part("slider");
  const show = () => {
    const frame = run.frames[slider.valueAsNumber];
    const name = frame.index === undefined ? "latest state" : "frame " + frame.index;
    part("moment").textContent = `t = ${number(frame.time)} (${name})`;
    slider.setAttribute("aria-valuetext", part("moment").textContent);
    part("panels").replaceChildren(...frame.panels.map((panel) => chartOf(panel, colours)));
  };
  let timer = null;
  const advance = () => {
    slider.value = (slider.valueAsNumber + 1) % run.frames.length;
    show();
  };
  part("play").addEventListener("click", () => {
    clearInterval(timer);
    timer = timer ? null : setInterval(advance, Math.max(80, 3000 / Math.max(5, run.frames.length)));
    part("play").textContent = timer ? "Pause" : "Play";
  });
  part("panels").classList.toggle("large", run.bounds.length === 2 || run.shown.length === 1);
  slider.max = run.frames.length - 1;
  slider.value = slider.max;
  slider.addEventListener("input", show);
  show();
}

function showHistory() {
  const { columns, rows } = run.history;
  const over = (column, change = (value) => value) =>
    rows.map((row) => [row[1], row[columns.indexOf(column)]])
      .filter(([, value]) => Number.isFinite(value))
      .map(([time, value]) => [time, change(value)]);
  const chart = (title, series) => lineChart(title, "t", [0, summary.time || 1], series);
  const named = (names, column) => names.map((name) => ({ name, points: over(column(name)) }));

  const { start, end, surface_gain: gain } = summary.totals;
  const totals = Object.keys(start);
  part("total-table").append(table(
    ["", "start", "end", "change", ...(gain ? ["through the obstacles' surface"] : [])],
    totals.map((name) => [name, number(start[name], 12), number(end[name], 12), number(end[name] - start[name], 3),
      ...(gain ? [number(gain[name], 3)] : [])])));
  part("gain-note").hidden = !gain;
  part("totals").append(...totals.map((name) =>
    chart(`change in total ${name}`, [{ points: over("total_" + name, (value) => value - start[name]) }])));

  part("extrema").append(...run.variables.map((name) => chart(name, named(["min", "max"], (side) => `${side}_${name}`))));

  part("change-section").hidden = !columns.includes("change");
  part("change").append(chart("log10 of the relative change per unit of time", [{ points: over("change", Math.log10) }]));

  for (const kind of ["integral", "measured"]) {
    const curves = columns
      .filter((column) => column.startsWith(kind + "_"))
      .map((column) => [column.slice(kind.length + 1), columns.indexOf(column)]);
    const shown = (value) => (value === null ? "none" : number(value, 12));
    part(kind + "-section").hidden = curves.length === 0;
    part(kind + "-table").append(table(
      ["", "start", `at t = ${number(rows.at(-1)[1])}`],
      curves.map(([name, n]) => [name, shown(rows[0][n]), shown(rows.at(-1)[n])])));
    part(kind + "s").append(...curves.map(([name, n]) => chart(name, [{ points: rows.map((row) => [row[1], row[n]]) }])));
  }

  const norms = ["mean", "rms", "max"];
  const errors = Object.entries(summary.errors ?? {});
  part("error-section").hidden = errors.length === 0;
  part("error-table").append(table(
    [`at t = ${number(summary.time)}`, ...norms],
    errors.map(([name, error]) => [name, ...norms.map((norm) => number(error[norm], 5))])));
  part("errors").append(...errors.map(([name]) => chart(name, named(norms, (norm) => `error_${norm}_${name}`))));
}

/** For each label, a chart along each axis. The curves are the totals, the pressure and the friction. */
function showForces() {
  const bodies = Object.entries(summary.forces ?? {});
  const axes = run.bounds.map((_, axis) => "xyz"[axis]);
  part("force-section").hidden = bodies.length === 0;
  part("force-table").append(table(
    [`at t = ${number(summary.time)}`, "total", "pressure", "friction"],
    bodies.flatMap(([label, force]) => axes.map((name, axis) =>
      [`${label}, along ${name}`, ...[force.total, force.pressure, force.friction].map((parts) => number(parts[axis], 6))]))));
  part("forces").append(...bodies.flatMap(([label]) => axes.map((name, axis) => {
    const [total, pressure, friction] = [0, 1, 2].map((n) => run.forces[label][n * axes.length + axis]);
    const series = friction.some(([, value]) => value)
      ? [{ name: "total", points: total }, { name: "pressure", points: pressure }, { name: "friction", points: friction }]
      : [{ points: total }];
    return lineChart(`force_${name}_${label}`, "t", [0, summary.time || 1], series);
  })));
}

/** A chart for each variable, with as many probes at a time as there are colours. */
function showProbes() {
  const groups = Array.from({ length: Math.ceil(run.probes.length / PALETTE.length) }, (_, n) =>
    run.probes.slice(n * PALETTE.length, (n + 1) * PALETTE.length));
  const choice = part("probe-group");
  const show = () => {
    const probes = groups[choice.selectedIndex];
    part("probe-places").textContent = probes.map(({ name, at }) => `${name} at (${at.map((x) => number(x)).join(", ")})`).join("; ");
    part("probes").replaceChildren(...run.shown.map((variable, n) =>
      lineChart(variable, "t", [0, summary.time || 1], probes.map(({ name, curves }) => ({ name, points: curves[n] })))));
  };
  part("probe-section").hidden = groups.length === 0;
  choice.hidden = groups.length < 2;
  choice.append(...groups.map((probes) => html("option", probes.map(({ name }) => name).join(", "))));
  choice.addEventListener("change", show);
  if (groups.length > 0) show();
}

function showMakers() {
  const earlier = summary.earlier_versions ? ` The run began with ${summary.earlier_versions.join(", then ")}.` : "";
  part("build").textContent = `Kinetic ${summary.version}, commit ${summary.commit ?? "unknown"}.${earlier}`;
  part("makers").append(
    table(["plugin", "kind", "origin", "fingerprint"],
      summary.plugins.map(({ name, kind, origin, fingerprint }) => [name, kind, origin, fingerprint ?? "Kinetic's own"])),
    table(["input", "file", "SHA-256"], summary.inputs.map(({ key, path, sha256 }) => [key, path, sha256])));
}

showOutcome();
showMakers();
showFrames();
showForces();
showProbes();
showHistory();
