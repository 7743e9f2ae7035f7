// Added to the end of a report: moves the slider through all frames, and leaves what it saw as JSON.
async function probe() {
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  const slider = document.querySelector("input[type=range]");
  const moments = [];
  const drawings = new Set();
  for (let position = 0; position <= Number(slider.max); position++) {
    slider.value = position;
    slider.dispatchEvent(new Event("input"));
    moments.push(texts("output")[0]);
    drawings.add(document.getElementById("panels").innerHTML);
  }
  const curves = ["probes", "integrals"].map((id) => texts(`#${id} path`).length);
  const group = document.querySelector("select");
  if (!group.hidden) {
    group.selectedIndex = group.length - 1;
    group.dispatchEvent(new Event("change"));
  }
  const seen = {
    curves,
    lastProbes: texts("#probes figcaption span"),
    moments,
    drawings: drawings.size,
    text: document.body.innerText,
    title: texts("h1")[0],
    warnings: texts("#warnings li"),
    settings: texts("pre")[0],
    charts: ["panels", "errors", "totals", "extrema"].map((id) => texts(`#${id} figure`).length),
    undrawn: /NaN|undefined|Infinity/.test([...document.querySelectorAll("svg")].map((each) => each.outerHTML.replace(/base64[^"]*/g, "")).join()),
    injected: texts("img, b").length,
    requests: performance.getEntriesByType("resource").length,
  };
  const map = document.querySelector("svg image");
  if (map) {
    const picture = new Image();
    await new Promise((loaded) => Object.assign(picture, { onload: loaded, onerror: loaded, src: map.getAttribute("href") }));
    const pen = document.createElement("canvas").getContext("2d");
    pen.drawImage(picture, 0, 0);
    const colour = (x, y) => pen.getImageData(x, y, 1, 1).data.slice(0, 3).join();
    seen.corners = [colour(0, picture.height - 1), colour(picture.width - 1, 0)];
    seen.aspect = map.getBoundingClientRect().width / map.getBoundingClientRect().height;
  }
  return seen;
}

probe()
  .catch((error) => ({ error: String(error) }))
  .then((seen) => (document.body.textContent = "SEEN " + encodeURIComponent(JSON.stringify(seen))));
