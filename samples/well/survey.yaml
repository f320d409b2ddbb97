# Simulated from samples/models/well.yaml, whose Q is 20 and whose ln impedance has a variance of 0.0025.
flow: downhole-q
set:
  simulate.variance: 0.0025
