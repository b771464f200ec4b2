# What a bottleneck leaves in sequence data, and files for other tools. See docs/genetic-data.md.
name: Genetic data after a founder event
seed: 1
replicates: 500
source_size: 10000
target_size: 100
sample_size: 10
loci: 10
dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000}
genealogy: {model: family-aware, shared_pedigree: true}
mutation_rate: 1e-4        # theta = 4 in the source
export: [newick, ms, vcf, tskit]
export_replicates: 2

sweep:
  founders: [5, 20, 100]   # 100 founders are at the target already: a sample of the source
