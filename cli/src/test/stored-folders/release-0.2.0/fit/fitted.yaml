# The experiment with its estimates. To average over all that the data allow, pass
# --set uncertainty=draws.csv. Edit a copy beside it: a fit with --overwrite replaces this file.
name: A fit with the released plugin
seed: 1
target_size: 20
founders: 6
dynamics:
  model: harvested
  base:
    model: ricker
    capacity: 200
    growth_rate: 0.27710688169339304
  share: 0.05
offspring:
  model: selfer
  own_pollen: 0.3
genealogy: family-aware
