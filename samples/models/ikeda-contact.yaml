# After Ikeda and Tsuji (2016). Run the faults flow on the result.
title: A contact between two rocks
layers:
  - {thickness: 40, vs: 300}
  - {vs: 700}
bodies:
  - {shape: contact, x: 210, depth: [0, 40], vs: 500}
wavelet: {shape: ricker, frequency: 10}
sources: {first: 2, spacing: 12, count: 34}
receivers: {first: 0, spacing: 4, count: 101}
maxOffset: 200
