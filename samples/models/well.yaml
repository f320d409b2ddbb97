# The model behind samples/well. Run the downhole-q flow on the result.
title: A well in thinly layered soil with a Q of 20
engine: layers
layers:
  - {thickness: 24, vp: 800, vs: 380, q: 20}
  - {vp: 1000, vs: 480, density: 2000, q: 20}
fluctuations: {deviation: 0.05, length: 1, seed: 1}
wavelet: {shape: gaussian, frequency: 110}
sources: {x: [1, 10], y: 0.8}
receivers:
  depth: {first: 9, spacing: 2, count: 20}
components: [vertical, inline, crossline]
record: {length: 0.12, interval: 0.0005}
noise: {snr: 5000, seed: 1}
