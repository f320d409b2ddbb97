# After Colombero, Comina and Socco (2019). Run the locate flow on the result.
title: "Model A1: a soft layer that ends under the middle of the line"
layers:
  - {vp: 330, vs: 175, density: 2200, q: 30}
bodies:
  - {shape: contact, x: 17.75, depth: [0, 3], vp: 200, vs: 110, density: 1900, q: 15}
wavelet: {shape: ricker, frequency: 50}
sources: [0, 5.5, 11.5, 17, 23.5, 29.5, 35.5]
receivers: {first: 0, spacing: 0.5, count: 72}
record: {length: 0.5}
