# bin/foothold runs this once, to learn which classes a run loads.
name: Warm-up
seed: 1
method: both
replicates: 4
source_size: 1000
target_size: 30
dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000}
mutation_rate: 1e-4
sweep:
  offspring: [binomial, poisson, poisson-geometric]
  dynamics.critical_size: [0, 10]
  founders: {from: 10, to: 20, step: 10}
compare: {dynamics.critical_size: 0}
