# Red squirrels with the observed spread of lifetime reproductive success.
#
# lifetime-offspring.csv is a tally of 2,133 females at Kluane, from McFarlane, Boutin, Humphries
# et al. (2015), Dryad doi:10.5061/dryad.n5q05, CC0, in the CSV form of the ggpedigree R package.
name: Red squirrels, with observed and with Poisson families
seed: 1
method: both
replicates: 1000
source_size: 10000
target_size: 60

# Illustrative only: the growth rate, capacity and critical size are not estimates for this species.
dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000, critical_size: 20}

offspring: {model: two-sexes}
scenarios:
  observed families:
    offspring.family: {model: empirical, file: lifetime-offspring.csv, column: offspring, weight: females}
  Poisson families:
    offspring.family: {model: poisson, mean: 2}
sweep:
  founders: {from: 5, to: 55, step: 5}
