"""Times Faiss's HNSW, built and searched for every point. The arguments are POINTS.npy COUNT RECALL.

The search gets the least effort at which a sample reaches the recall. Finding that effort is not timed.
"""

import sys
import time

import peer

numpy = peer.require("numpy")
faiss = peer.require("faiss")

points = numpy.load(sys.argv[1])
count = int(sys.argv[2])
sample = points[numpy.random.default_rng(1).integers(len(points), size=200)]
exact = faiss.knn(sample, points, count)[1]

start = time.perf_counter()
index = faiss.IndexHNSWFlat(points.shape[1], 16)
index.add(points)
seconds = time.perf_counter() - start

for index.hnsw.efSearch in (count, 24, 32, 48, 64, 128, 256):
    met = sum(len(set(found) & set(true)) - 1 for found, true in zip(index.search(sample, count)[1], exact))
    if met >= float(sys.argv[3]) * len(sample) * (count - 1):
        break

start = time.perf_counter()
index.search(points, count)
print(f"seconds\t{seconds + time.perf_counter() - start}")
