name: A plan with the released plugin
seed: 1
method: exact
target_size: 20
founders: 6
dynamics: {model: harvested, base: {model: ricker, growth_rate: 0.3, capacity: 200}, share: 0.05}
offspring: {model: selfer, own_pollen: 0.3}
