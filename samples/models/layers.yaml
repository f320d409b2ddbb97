# Flat layers, to plan a spread. Run the masw flow on the result. Vs30 is 30 / (3/160 + 7/240 + 20/380) = 298 m/s.
title: Three layers of soil
layers:
  - {thickness: 3, vs: 160, density: 1750, q: 15}
  - {thickness: 7, vs: 240, density: 1850, q: 20}
  - {vs: 380, density: 2000, q: 30}
wavelet: {shape: ricker, frequency: 20}
sources: [-10, -20, 104]
receivers: {first: 0, spacing: 2, count: 48}
noise: {snr: 200, seed: 1}
