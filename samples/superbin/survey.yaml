# One reflection in closed form. Q is 30 and the NMO velocity 2400 m/s along an azimuth of 120°, and 55 and 2500 m/s across.
flow: azimuthal-q
set:
  transform.t0: 0.5
  transform.velocity: 2400
  bin.size: 200
