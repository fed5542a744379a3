"""Times SciPy's eigsh on the Bethe Hessian, told the number of groups."""

import peer

numpy = peer.require("numpy")
sparse = peer.require("scipy.sparse")
linalg = peer.require("scipy.sparse.linalg")

n = peer.node_count()
edges = peer.edges()
upper = sparse.csr_matrix((numpy.ones(len(edges)), (edges[:, 0], edges[:, 1])), shape=(n, n))
adjacency = upper + upper.T
degrees = adjacency @ numpy.ones(n)
r = numpy.sqrt(degrees.mean())
hessian = (sparse.diags(degrees + r * r - 1) - r * adjacency).tocsr()
start = numpy.random.default_rng(1).standard_normal(n)


def solve():
    products = 0

    def multiply(x):
        nonlocal products
        products += 1
        return hessian @ x

    linalg.eigsh(linalg.LinearOperator((n, n), multiply, dtype=float), k=27, which="SA", tol=1e-3, v0=start)
    return products


print(f"products\t{peer.repeat(solve)}")
