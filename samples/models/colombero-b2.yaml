# After Colombero, Comina and Socco (2019). Run the locate flow on the result.
title: "Model B2: a soft box in stiff ground"
layers:
  - {vp: 1040, vs: 600, density: 2200, q: 30}
bodies:
  - {shape: box, x: [14.25, 21.25], depth: [0, 3], vp: 400, vs: 231, density: 2000, q: 20}
wavelet: {shape: ricker, frequency: 50}
sources: [0, 5.5, 11.5, 17, 23.5, 29.5, 35.5]
receivers: {first: 0, spacing: 0.5, count: 72}
record: {length: 0.3}
