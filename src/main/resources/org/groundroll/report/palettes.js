"use strict";

/** Colours along a path in Oklab, where equal steps look equal. Each stop is lightness, chroma and hue in degrees. */
function ramp(stops) {
  const lab = stops.map(([l, c, h]) => [l, c * Math.cos(h * Math.PI / 180), c * Math.sin(h * Math.PI / 180)]);
  return Array.from({length: 256}, (_, i) => {
    const at = i / 255 * (lab.length - 1), k = Math.min(lab.length - 2, Math.floor(at));
    const [l, a, b] = lab[k].map((v, j) => v + (at - k) * (lab[k + 1][j] - v));
    const [x, y, z] = [l + 0.3963 * a + 0.2158 * b, l - 0.1056 * a - 0.0639 * b, l - 0.0895 * a - 1.2915 * b].map(v => v ** 3);
    return [4.0767 * x - 3.3077 * y + 0.2310 * z, -1.2684 * x + 2.6098 * y - 0.3413 * z, -0.0042 * x - 0.7034 * y + 1.7076 * z]
      .map(v => Math.max(0, Math.min(1, v)))
      .map(v => Math.round(255 * (v < 0.0031308 ? 12.92 * v : 1.055 * v ** (1 / 2.4) - 0.055)));
  });
}

// The middle of the diverging palette is grey, so that zero never looks like a gap.
const PALETTES = {
  SEQUENTIAL: ramp([[0.28, 0.13, 315], [0.44, 0.11, 270], [0.60, 0.10, 200], [0.76, 0.17, 145], [0.92, 0.19, 103]]),
  DIVERGING: ramp([[0.40, 0.13, 260], [0.65, 0.11, 245], [0.90, 0.008, 90], [0.65, 0.14, 45], [0.40, 0.15, 25]]),
};

const COLOURS = {
  BLUE: "#0072b2", ORANGE: "#e69f00", BLACK: "#1c2430", GREEN: "#009e73", PINK: "#cc79a7",
  SKY: "#56b4e9", RED: "#d5361e", GREY: "#a3abb8", WHITE: "#ffffff",
};
