"use strict";

// Okabe and Ito's colours, which stay apart for colour-blind readers.
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const INK = "#222";

function html(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

function number(value, digits = 6) {
  if (!Number.isFinite(value)) return "not finite";
  const rounded = Number(value.toPrecision(digits));
  const moderate = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return (moderate ? String(rounded) : rounded.toExponential()).replace(/^-/, "\u2212");
}

/** A range around values, which is wide enough to draw even if they are all alike. */
function rangeOf(values) {
  const finite = values.filter(Number.isFinite);
  const [low, high] = finite.length ? [Math.min(...finite), Math.max(...finite)] : [0, 0];
  const size = Math.max(-low, high);
  const margin = size < 1e-290 ? 1 : high - low > 1e-12 * size ? 0.06 * (high - low) : size / 10;
  return [low - margin, high + margin];
}

function ticks([low, high], intervals) {
  const least = (high - low) / Math.max(1, intervals);
  const unit = 10 ** Math.floor(Math.log10(least));
  const step = unit * [1, 2, 5, 10].find((digit) => digit * unit >= least * (1 - 1e-9));
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, n) => (first + n) * step);
}

function label(text, x, y, anchor) {
  return svg("text", { x, y, "text-anchor": anchor, "dominant-baseline": "middle", fill: INK }, text);
}

function rule(x1, y1, x2, y2) {
  return svg("line", { x1, y1, x2, y2, stroke: INK });
}

/** The frame of a chart whose area has its corner at the origin, and the room to its left. */
function axes(xRange, yRange, width, height, xName, yName) {
  const x = (value) => (width * (value - xRange[0])) / (xRange[1] - xRange[0]);
  const y = (value) => (height * (yRange[1] - value)) / (yRange[1] - yRange[0]);
  const upright = ticks(yRange, Math.min(8, height / 32));
  const room = 7 * Math.max(4, ...upright.map((value) => number(value, 14).length)) + 12;
  const parts = [
    svg("rect", { width, height, fill: "none", stroke: INK }),
    label(xName, width / 2, height + 30, "middle"),
    label(yName, -room, height / 2, "end"),
    ...ticks(xRange, Math.min(8, width / 55)).flatMap((value) => [
      rule(x(value), height, x(value), height + 4),
      label(number(value, 14), x(value), height + 14, "middle"),
    ]),
    ...upright.flatMap((value) => [
      rule(-4, y(value), 0, y(value)),
      label(number(value, 14), -7, y(value), "end"),
    ]),
  ];
  return { x, y, parts, left: room + (yName ? 12 : 0) };
}

function figure(caption, viewBox, parts) {
  const picture = svg("svg", { viewBox: viewBox.join(" "), role: "img", "aria-label": caption[0] }, ...parts);
  return html("figure", html("figcaption", ...caption), picture);
}

/** Draws series of the form {name, points, colour}, with points as pairs of x and y. */
function lineChart(title, xName, xRange, series) {
  const yRange = rangeOf(series.flatMap(({ points }) => points.map(([, value]) => value)));
  const frame = axes(xRange, yRange, 290, 170, xName, "");
  const caption = [title];
  const lines = series.flatMap(({ name, points, colour }, n) => {
    const stroke = colour ?? PALETTE[n];
    const all = points.map(([across, value]) => Number.isFinite(value) && [frame.x(across), frame.y(value)]);
    const places = all.filter(Boolean);
    // The line breaks where a value is missing.
    const d = all.map((place, i) => (place ? (all[i - 1] ? "L" : "M") + place : "")).join("");
    if (name) {
      caption.push(html("span", "\u2014 " + name));
      caption.at(-1).style.color = stroke;
    }
    const marks = places.length > 30 ? [] : places.map(([cx, cy]) => svg("circle", { cx, cy, r: 2, fill: stroke }));
    return [svg("path", { d, fill: "none", stroke, "stroke-width": colour ? 0.8 : 1.5 }), ...marks];
  });
  const left = Math.max(frame.left, 56);
  return figure(caption, [-left, -8, left + 308, 216], [...lines, ...frame.parts]);
}

const SOLID = "#b39b74";
let masks = 0;

/** The parts that show a picture, which is blank where its mask is black, and solid where that image is white. */
function pictureOf({ png, mask, solid }, width, height) {
  const image = (data) => svg("image", { href: "data:image/png;base64," + data, width, height, preserveAspectRatio: "none" });
  const masked = (part, data) => {
    const id = "mask" + masks++;
    return [svg("g", { mask: `url(#${id})` }, part), svg("mask", { id }, image(data))];
  };
  const body = solid ? masked(svg("rect", { width, height, fill: SOLID }), solid) : [];
  return [...(mask ? masked(image(png), mask) : [image(png)]), ...body];
}

/** Draws a picture at the true aspect ratio, `size` wide or high at most, with its colour bar. */
function mapChart(title, picture, [xRange, yRange], [xName, yName], scale, colours, size) {
  const lengths = [xRange, yRange].map(([low, high]) => high - low);
  const [width, height] = lengths.map((length) => Math.max(1, (size * length) / Math.max(...lengths)));
  const frame = axes(xRange, yRange, width, height, xName, yName);
  const [barLeft, barHeight] = [width + 12, Math.max(height, 100)];
  const level = (value) => (barHeight * (scale[1] - value)) / (scale[1] - scale[0]);
  const band = barHeight / colours.length;
  const barTicks = ticks(scale, Math.min(8, barHeight / 32));
  const bar = [
    ...colours.map((fill, n) =>
      svg("rect", { x: barLeft, y: barHeight - (n + 1) * band, width: 12, height: band, fill, "shape-rendering": "crispEdges" })),
    ...barTicks.flatMap((value) => [
      rule(barLeft + 12, level(value), barLeft + 16, level(value)),
      label(number(value, 14), barLeft + 19, level(value), "start"),
    ]),
  ];
  const right = 36 + 7 * Math.max(7, ...barTicks.map((value) => number(value, 14).length));
  const viewBox = [-frame.left, -8, frame.left + size + right, Math.max(height + 46, barHeight + 16)];
  return figure([title], viewBox, [...pictureOf(picture, width, height), ...frame.parts, ...bar]);
}

function table(titles, rows) {
  const line = (tag) => (cells) => html("tr", ...cells.map((cell) => html(tag, cell)));
  return html("table", line("th")(titles), ...rows.map(line("td")));
}
