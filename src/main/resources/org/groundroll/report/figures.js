
// Draws the figures that the page holds as JSON. Text from the data reaches only canvases and textContent.

const readout = document.body.appendChild(Object.assign(document.createElement("div"), {className: "readout", hidden: true}));
const bytesOf = text => Uint8Array.from(atob(text), c => c.charCodeAt(0));
const show = value => String(Number(Math.abs(value) >= 1000 ? value.toFixed(1) : value.toPrecision(4)));
const edges = axis => [axis.first - axis.step / 2, axis.first + (axis.count - 0.5) * axis.step];

/** Turns the stored forms into numbers. NaN arrives as a string. */
function decode(figure) {
  for (const series of figure.series) {
    for (const key of ["x", "y", "low", "high"]) series[key] = series[key].map(Number);
  }
  for (const image of figure.images) {
    const bytes = bytesOf(image.cells);
    image.at = (i, j) => {
      const k = 2 * (i * image.y.count + j), level = bytes[k] * 256 + bytes[k + 1];
      return level ? image.least + (level - 1) / 65534 * (image.most - image.least) : NaN;
    };
  }
  for (const wiggles of figure.wiggles) {
    wiggles.samples = wiggles.samples.map(text => new Int8Array(bytesOf(text).buffer));
    const sorted = [...wiggles.x].sort((a, b) => a - b);
    const gaps = sorted.slice(1).map((x, i) => x - sorted[i]).filter(gap => gap > 0).sort((a, b) => a - b);
    wiggles.gap = gaps[gaps.length >> 1] || 1;
  }
}

/** The range of one axis: what the figure asks for, or else what its data needs. */
function range(figure, key) {
  let low = Infinity, high = -Infinity;
  const cover = values => values.forEach(v => { if (Number.isFinite(v)) { low = Math.min(low, v); high = Math.max(high, v); } });
  figure.images.forEach(image => cover(edges(image[key])));
  figure.wiggles.forEach(w => cover(key === "x" ? w.x.flatMap(x => [x - 1.3 * w.gap, x + 1.3 * w.gap]) : [w.time.first, w.time.first + (w.time.count - 1) * w.time.step]));
  if (low > high) {
    figure.series.forEach(s => { cover(s[key]); if (s.acrossX === (key === "x")) { cover(s.low); cover(s.high); } });
    cover(figure.markers.filter(marker => marker.onX === (key === "x")).map(marker => Number(marker.value)));
    const margin = 0.05 * (high - low) || 0.05 * Math.abs(high) || 1;
    [low, high] = low > high ? [0, 1] : [low - margin, high + margin];
  }
  const asked = [Number(figure[key].min), Number(figure[key].max)];
  return [Number.isFinite(asked[0]) ? asked[0] : low, Number.isFinite(asked[1]) ? asked[1] : high];
}

/** Paints images, wiggles, bands and error bars, which lie under the chart's own series. */
function underlay(figure, box, ranges) {
  const canvas = Object.assign(document.createElement("canvas"), {width: 2 * box.width, height: 2 * box.height});
  const pen = canvas.getContext("2d");
  pen.scale(2, 2);
  const px = x => (x - ranges.x[0]) / (ranges.x[1] - ranges.x[0]) * box.width;
  const py = y => (figure.y.down ? y - ranges.y[0] : ranges.y[1] - y) / (ranges.y[1] - ranges.y[0]) * box.height;
  figure.images.forEach(image => paintImage(pen, image, px, py));
  figure.wiggles.forEach(wiggles => paintWiggles(pen, wiggles, px, py));
  figure.series.filter(series => series.low.length).forEach(series => paintRange(pen, series, px, py));
  pen.fillStyle = COLOURS.RED + "30";
  for (const marker of figure.markers.filter(m => m.halfWidth > 0)) {
    pen.fillRect(px(marker.value - marker.halfWidth), 0, px(marker.value + marker.halfWidth) - px(marker.value - marker.halfWidth), box.height);
  }
  return canvas;
}

function paintImage(pen, image, px, py) {
  const cells = Object.assign(document.createElement("canvas"), {width: image.x.count, height: image.y.count});
  const pixels = new ImageData(image.x.count, image.y.count);
  for (let i = 0; i < image.x.count; i++) {
    for (let j = 0; j < image.y.count; j++) {
      const value = image.at(i, j), level = (value - image.min) / (image.max - image.min || 1);
      if (!Number.isNaN(value)) pixels.data.set([...PALETTES[image.palette][Math.round(255 * Math.max(0, Math.min(1, level)))], 255], 4 * (j * image.x.count + i));
    }
  }
  cells.getContext("2d").putImageData(pixels, 0, 0);
  const [x0, x1] = edges(image.x).map(px), [y0, y1] = edges(image.y).map(py);
  pen.save();
  pen.imageSmoothingEnabled = false;
  pen.transform((x1 - x0) / image.x.count, 0, 0, (y1 - y0) / image.y.count, x0, y0);
  pen.drawImage(cells, 0, 0);
  pen.restore();
}

function paintWiggles(pen, wiggles, px, py) {
  pen.lineWidth = 0.5;
  wiggles.samples.forEach((samples, i) => {
    const path = least => {
      pen.beginPath();
      pen.moveTo(px(wiggles.x[i]), py(wiggles.time.first));
      samples.forEach((v, k) => pen.lineTo(px(wiggles.x[i] + Math.max(least, v) / 127 * 1.2 * wiggles.gap), py(wiggles.time.first + k * wiggles.time.step)));
      pen.lineTo(px(wiggles.x[i]), py(wiggles.time.first + samples.length * wiggles.time.step));
    };
    pen.strokeStyle = pen.fillStyle = wiggles.marked.includes(i) ? COLOURS.RED : COLOURS.BLACK;
    path(0);
    pen.fill();
    path(-128);
    pen.stroke();
  });
}

function paintRange(pen, series, px, py) {
  const at = (end, i) => series.acrossX ? [px(end[i]), py(series.y[i])] : [px(series.x[i]), py(end[i])];
  const band = series.style === "LINE" || series.style === "DASHES";
  pen.strokeStyle = COLOURS[series.colour];
  pen.fillStyle = COLOURS[series.colour] + "2e";
  pen.lineWidth = 1;
  pen.beginPath();
  for (let i = band ? 1 : 0; i < series.x.length; i++) {
    const corners = [at(series.low, i), at(series.high, i), ...(band ? [at(series.high, i - 1), at(series.low, i - 1)] : [])];
    if (corners.flat().every(Number.isFinite)) corners.forEach((corner, k) => k ? pen.lineTo(...corner) : pen.moveTo(...corner));
  }
  band ? pen.fill() : pen.stroke();
}

function colourBar(image, box) {
  const x = box.left + box.width + 12, text = (words, style) => ({type: "text", silent: true, ...style, style: {text: words, fill: COLOURS.BLACK, fontSize: 11, verticalAlign: "middle", ...style.style}});
  const colorStops = Array.from({length: 18}, (_, i) => ({offset: i / 17, color: `rgb(${PALETTES[image.palette][15 * i]})`}));
  const digits = Math.min(6, 2 + Math.max(0, Math.ceil(Math.log10(Math.max(Math.abs(image.min), Math.abs(image.max)) / (image.max - image.min || 1)))));
  return [
    {type: "rect", silent: true, shape: {x, y: box.top, width: 12, height: box.height}, style: {fill: {type: "linear", x: 0, y: 1, x2: 0, y2: 0, colorStops}}},
    ...[0, 0.5, 1].map(f => text(String(Number((image.min + f * (image.max - image.min)).toPrecision(digits))), {x: x + 16, y: box.top + (1 - f) * box.height})),
    text(image.label, {x: x + 72, y: box.top + box.height / 2, rotation: Math.PI / 2, style: {align: "center"}}),
  ];
}

function chartSeries(series) {
  const color = COLOURS[series.colour], line = series.style === "LINE" || series.style === "DASHES";
  const common = {name: series.name, silent: true, data: series.x.map((x, i) => [x, series.y[i]]), progressive: 0};
  const outlined = series.colour === "WHITE" || series.style === "DOTS";
  return line
    ? {...common, type: "line", symbol: "none", color, lineStyle: {width: series.colour === "GREY" ? 1 : 1.8, type: series.style === "DASHES" ? "dashed" : "solid"}}
    : {...common, type: "scatter", symbolSize: series.style === "DOTS" ? 6 : 3, itemStyle: {color, opacity: 1, borderColor: COLOURS.BLACK, borderWidth: outlined ? 0.6 : 0}};
}

function markerLines(markers) {
  const data = markers.map(marker => ({
    [marker.onX ? "xAxis" : "yAxis"]: marker.value,
    label: {formatter: () => marker.label, position: "insideEndTop", color: COLOURS.BLACK, backgroundColor: "#ffffffd0", padding: [1, 3], fontSize: 11},
  }));
  return {type: "line", data: [], markLine: {silent: true, symbol: "none", precision: 8, lineStyle: {color: COLOURS.RED, width: 1.4, type: "dashed"}, data}};
}

function axis(scale, [min, max], gap, grid) {
  return {
    type: "value", min, max, inverse: scale.down, name: scale.label, nameLocation: "middle", nameGap: gap,
    nameTextStyle: {color: COLOURS.BLACK}, axisLine: {show: true, onZero: false}, axisTick: {show: true},
    axisLabel: {showMinLabel: min === 0, showMaxLabel: false, hideOverlap: true, formatter: value => String(Number(value.toPrecision(8)))},
    splitLine: {show: grid, lineStyle: {color: "#e9ecf1"}},
  };
}

function draw(view) {
  const {figure, chart} = view, image = figure.images[0];
  const names = [...new Set(figure.series.map(series => series.name).filter(Boolean))];
  const legendRows = Math.ceil(names.reduce((width, name) => width + 6.6 * name.length + 32, 0) / (chart.getWidth() - 80));
  const box = view.box = {left: 68, top: 30 + 20 * legendRows};
  box.width = Math.max(50, chart.getWidth() - box.left - (image || figure.shape === "WIDE" ? 96 : 14));
  box.height = chart.getHeight() - box.top - 46;
  const ranges = {x: range(figure, "x"), y: range(figure, "y")};
  if (figure.shape === "SQUARE") {
    const unit = Math.max((ranges.x[1] - ranges.x[0]) / box.width, (ranges.y[1] - ranges.y[0]) / box.height);
    const about = ([low, high], pixels) => [(low + high - unit * pixels) / 2, (low + high + unit * pixels) / 2];
    [ranges.x, ranges.y] = [about(ranges.x, box.width), about(ranges.y, box.height)];
  }
  const grid = !image && !figure.wiggles.length;
  chart.setOption({
    animation: false, backgroundColor: "#fff", grid: box,
    title: {text: figure.title, left: box.left - 5, textStyle: {fontSize: 13, color: COLOURS.BLACK, width: chart.getWidth() - 150, overflow: "truncate"}},
    legend: {data: names, top: 22, left: box.left - 5, right: 0, itemWidth: 16, itemHeight: 8, itemGap: 8, selectedMode: false, textStyle: {fontSize: 11}},
    xAxis: axis(figure.x, ranges.x, 27, grid), yAxis: axis(figure.y, ranges.y, 50, grid),
    graphic: [{type: "image", silent: true, z: 1, style: {image: underlay(figure, box, ranges), x: box.left, y: box.top, width: box.width, height: box.height}}, ...(image ? colourBar(image, box) : [])],
    series: [...figure.series.map(chartSeries), markerLines(figure.markers)],
  }, true);
}

/** What lies under the pointer: the nearest point of a series, a cell of the image, or just the place. */
function describe({figure, chart}, pixel) {
  let [x, y] = chart.convertFromPixel("grid", pixel), nearest = null, reach = 14;
  const [x1, y1] = chart.convertFromPixel("grid", [pixel[0] + 1, pixel[1] + 1]), [x0, y0] = [x, y];
  for (const series of figure.series) {
    series.x.forEach((sx, i) => {
      const distance = Math.hypot((sx - x0) / (x1 - x0), (series.y[i] - y0) / (y1 - y0));
      if (distance < (figure.images.length ? Math.min(5, reach) : reach)) [reach, nearest, x, y] = [distance, {series, i}, sx, series.y[i]];
    });
  }
  const lines = [];
  if (nearest) {
    const {series, i} = nearest;
    lines.push(series.name, Number.isFinite(series.low[i]) ? `Range: ${show(series.low[i])} to ${show(series.high[i])}` : "");
  } else if (figure.images.length) {
    const image = figure.images[0], [i, j] = [Math.round((x - image.x.first) / image.x.step), Math.round((y - image.y.first) / image.y.step)];
    const value = i >= 0 && j >= 0 && i < image.x.count && j < image.y.count ? image.at(i, j) : NaN;
    [x, y] = [image.x.first + i * image.x.step, image.y.first + j * image.y.step];
    lines.push(`${image.label}: ${Number.isNaN(value) ? "not measurable" : show(value)}`);
  }
  return [...lines, `${figure.x.label}: ${show(x)}`, `${figure.y.label}: ${show(y)}`].filter(Boolean).join("\n");
}

const views = JSON.parse(document.getElementById("figures").textContent).map((figure, number) => {
  decode(figure);
  const element = document.querySelector(`[data-figure="${number}"]`), plot = element.querySelector(".plot");
  const view = {figure, plot, chart: echarts.init(plot, null, {devicePixelRatio: 2})};
  const picture = () => view.chart.getDataURL({pixelRatio: 2, backgroundColor: "#fff"});
  draw(view);
  // Paper is narrower than the screen, and a picture scales where a canvas is cut off.
  const still = plot.insertAdjacentElement("afterend", Object.assign(document.createElement("img"), {alt: figure.title}));
  view.freeze = () => { still.src = picture(); };
  plot.addEventListener("mousemove", event => {
    const pixel = [event.offsetX, event.offsetY];
    readout.hidden = !view.chart.containPixel("grid", pixel);
    if (readout.hidden) return;
    readout.textContent = describe(view, pixel);
    readout.style.left = Math.min(event.clientX + 14, innerWidth - readout.offsetWidth - 20) + "px";
    readout.style.top = event.clientY + 14 + "px";
  });
  plot.addEventListener("mouseleave", () => { readout.hidden = true; });
  element.querySelector("button").addEventListener("click", () => Object.assign(document.createElement("a"), {href: picture(), download: `figure-${number + 1}.png`}).click());
  return view;
});

views.forEach(view => view.freeze());
addEventListener("resize", () => views.filter(view => view.plot.clientWidth && view.plot.clientWidth !== view.chart.getWidth()).forEach(view => {
  view.chart.resize();
  draw(view);
}));
document.body.dataset.drawn = views.length;
