# foothold run examples/plugin/experiment.yaml --plugins examples/plugin/target
# The values are illustrative. The dynamics have no Allee effect: it arises from finding mates.
name: Finding a mate on a lake shore
seed: 1
method: simulate           # mate-finding can only be sampled
replicates: 500
source_size: 10000
target_size: 60
dynamics: {model: ceiling, growth_rate: 0.2, capacity: 500}
offspring: {model: mate-finding, search_range: 0.1}

scenarios:
  families: {}
  measured-ne: {genealogy: {model: few-breeders, share: 0.4}}
sweep:
  offspring.search_range: [0.1, 0.5]
  founders: [10, 20, 30]
