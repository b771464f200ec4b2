name: A fit with the released plugin
seed: 1
target_size: 20
founders: 6
dynamics: {model: harvested, base: {model: ricker, capacity: 200}, share: 0.05}
offspring: {model: selfer, own_pollen: 0.3}
observed:
  steps: {file: steps.csv, before: before, after: after}
estimate:
  dynamics.base.growth_rate: {from: 0, to: 1}
