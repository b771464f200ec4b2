# Figure A2 of Wittmann, Gabriel and Metzler (2014). A Poisson model with the growth rate 0.1 rho
# grows much like a model whose variance-to-mean ratio is 1/rho, but rho times as fast.
name: Rescaling the growth rate of the Poisson model
seed: 1
method: exact
source_size: 10000
founders: 15
target_size: 100
dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000}

scenarios:
  binomial: {offspring: binomial}                                 # rho = 2
  poisson at r = 0.2: {dynamics.growth_rate: 0.2}
  poisson-poisson: {offspring: poisson-poisson}                   # rho = 1/3
  poisson at r = 0.033: {dynamics.growth_rate: 0.0333333333333}
  poisson-geometric: {offspring: poisson-geometric}               # rho = 1/5
  poisson at r = 0.02: {dynamics.growth_rate: 0.02}
sweep:
  dynamics.critical_size: [0, 50]

figures:
  panels:
    Binomial: [binomial, poisson at r = 0.2]
    Poisson-Poisson: [poisson-poisson, poisson at r = 0.033]
    Poisson-geometric: [poisson-geometric, poisson at r = 0.02]
  time_scale: {binomial: 2, poisson-poisson: 0.333333333333, poisson-geometric: 0.2}
