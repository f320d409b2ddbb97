# A fault that dips, and crosses the line at 50 degrees, which takes the 3d engine. Run the locate flow on the result.
title: An oblique, dipping contact
layers:
  - {vs: 220, q: 25}
bodies:
  - {shape: contact, x: 24.5, strike: 50, dip: 70, vs: 340, q: 40}
wavelet: {shape: ricker, frequency: 22}
sources: [-4, 12, 36, 51]
receivers: {first: 0, spacing: 1, count: 48}
record: {length: 0.4}
