"""Up to ten sets of samples from each of five scikit-learn methods, for each matrix of a JSON list."""

import json
import sys
import warnings

import numpy as np
from sklearn.cluster import AgglomerativeClustering, KMeans, SpectralBiclustering
from sklearn.decomposition import NMF, FastICA


def in_two(scores):
    """The upper side of the cut that explains most of the scores' variance."""
    order = np.argsort(-scores)
    above = np.arange(1, len(scores))
    explained = np.cumsum(scores[order] - scores.mean())[:-1] ** 2 / (above * (len(scores) - above))
    return order[: explained.argmax() + 1].tolist()


def clusters(labels):
    return [np.flatnonzero(labels == label).tolist() for label in np.unique(labels)]


def ward(samples):
    """The top branches of the tree. The two sides of the root are one answer."""
    members = [[sample] for sample in range(len(samples))]
    merges = AgglomerativeClustering().fit(samples).children_
    for left, right in merges:
        members.append(members[left] + members[right])
    return [members[side] for merge in merges[::-1] for side in merge][1:11]


def answers(values):
    samples = values[np.argsort(-values.var(axis=1))[:2000]].T
    centred = samples - samples.mean(axis=0)
    factors = NMF(10, init="nndsvda", random_state=1).fit_transform(samples - samples.min(axis=0))
    sources = FastICA(10, whiten="unit-variance", random_state=1).fit_transform(samples)
    spectral = [SpectralBiclustering(k, method="log", n_init=2, random_state=1).fit(centred.T) for k in (4, 6)]
    return {
        "Ward": ward(samples),
        "k-means": [c for k in (2, 3, 6) for c in clusters(KMeans(k, n_init=10, random_state=1).fit(samples).labels_)][1:],
        "NMF": [in_two(factor) for factor in factors.T],
        "ICA": [in_two(source) for source in sources.T],
        "Spectral": [c for model in spectral for c in clusters(model.column_labels_)],
    }


warnings.simplefilter("ignore")
json.dump([answers(np.reshape(one["values"], (one["rows"], -1))) for one in json.load(sys.stdin)], sys.stdout)
