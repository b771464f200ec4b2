name: Every model of the released plugin
seed: 1
replicates: 300
loci: 2
source_size: 10000
sample_size: 4
founders: 6
scenarios:
  selfing:
    method: both
    target_size: 20
    dynamics: &harvested {model: harvested, base: {model: ricker, growth_rate: 0.3, capacity: 200}, share: 0.05}
    offspring: {model: selfer, own_pollen: 0.3}
  counted founders:
    method: both
    target_size: 20
    dynamics: *harvested
    founders:
      model: zero-inflated
      zeros: 0.2
      base: {model: litters, file: litters.csv, weight: females, where: {site: [north, south]}, recode: {9: 5}}
    markers: {model: sites, mutation_rate: 1e-4}
  with the source:
    target_size: 20
    dynamics: *harvested
    offspring: {model: unsolved, base: poisson}
    genealogy: delegated
    source_sample_size: 3
    markers: {model: binned, base: {model: sites, mutation_rate: 1e-4}}
  in years:
    horizon: 4
    life_history:
      model: frail
      factor: 0.9
      base:
        model: perennial
        survival: [0.5, 0.7]
        male_table: males.csv
        max_age: 4
        sire: one-male
        brood: {model: poisson, mean: 3}
        capacity: inf
    inbreeding_depression: {model: burdened, lethals: 1, base: {model: lethal-equivalents, lethal_equivalents: 3}}
    markers: {model: panel, file: source.gen, populations: [north]}
