# Paths are relative to the folder that snakemake runs in. As it stands, this runs from the top of the package.

# A name for each dataset, and its matrix. `samples`, `gene_sets` and `flags` are optional.
datasets:
  golub:
    file: resources/example/golub.tsv
    samples: resources/example/golub.samples.tsv

# Whether to run `maxsum discover` on each dataset, and with which further flags.
discover: true
discover_flags: --seed 1

# One run of `maxsum mine` for each dataset and threshold; [] for none. The flag is theta, threshold or quantile.
thresholds: [0.65, 0.75]
threshold_flag: theta

# Further flags of `maxsum mine`, for every run.
flags: --count 2 --seed 1

# The permutations of each mined run, and how many of them one job does.
permutations: 200
batch_size: 50

# The cores of a search (a batch of permutations uses one), and the memory and minutes of any job.
threads: 1
mem_mb: 4000
runtime: 120

project: results.maxsum
parts: parts

# How to start Maxsum on the compute nodes.
maxsum: maxsum
