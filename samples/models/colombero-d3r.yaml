# After Colombero, Comina and Socco (2019). Run the locate flow on the result.
title: "Model D3R: a hard block in rock"
layers:
  - {vp: 2675, vs: 1500, density: 2570, q: 75}
bodies:
  - {shape: box, x: [15.75, 19.75], depth: [4, 8], vp: 4795, vs: 2935, density: 2900, q: 75}
wavelet: {shape: ricker, frequency: 50}
sources: [0, 5.5, 11.5, 17, 23.5, 29.5, 35.5]
receivers: {first: 0, spacing: 0.5, count: 72}
record: {length: 0.15}
