# The experiment of Wittmann, Gabriel and Metzler (2014). Their size: --set replicates=20000
name: Allee effect and offspring-number variation
seed: 1
method: both
replicates: 1000
source_size: 10000
target_size: 100
sample_size: 10
loci: 10
dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000}

scenarios:
  original: {}
  poisson-genealogy: {genealogy: wright-fisher}
  rescaled: {rescale: effective-size}
sweep:
  offspring: [binomial, poisson, poisson-poisson, poisson-geometric]
  dynamics.critical_size: [0, 50]
  founders: {from: 5, to: 100, step: 5}
compare: {dynamics.critical_size: 0}

figures:
  time_at_size: {founders: 15, scenario: original}
