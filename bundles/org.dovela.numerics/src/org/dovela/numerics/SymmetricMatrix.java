package org.dovela.numerics;

/** A sparse symmetric matrix, assembled from small dense ones. */
public final class SymmetricMatrix {
    final Sparsity sparsity;
    final double[] values;

    /** A matrix of zeros. */
    public SymmetricMatrix(Sparsity sparsity) {
        this.sparsity = sparsity;
        values = new double[sparsity.diagonalAt[sparsity.sizes.length]];
    }

    /**
     * Adds a dense symmetric matrix.
     *
     * @param unknowns the unknown of each of its rows; a row with a negative one is left out
     */
    public void add(int[] unknowns, double[] dense) {
        for (int r = 0; r < unknowns.length; r++) {
            if (unknowns[r] >= 0) {
                addRow(unknowns[r], unknowns, dense, r * unknowns.length);
            }
        }
    }

    private void addRow(int row, int[] unknowns, double[] dense, int from) {
        int rowNode = sparsity.nodeOf[row];
        int columnNode = -1;
        int at = 0;
        for (int c = 0; c < unknowns.length; c++) {
            int column = unknowns[c];
            if (column >= 0 && sparsity.nodeOf[column] <= rowNode) {
                if (sparsity.nodeOf[column] != columnNode) {
                    columnNode = sparsity.nodeOf[column];
                    at = sparsity.blockAt(rowNode, columnNode)
                            + (row - sparsity.first[rowNode]) * sparsity.sizes[columnNode]
                            - sparsity.first[columnNode];
                }
                values[at + column] += dense[from + c];
            }
        }
    }

    public SymmetricMatrix copy() {
        var copy = new SymmetricMatrix(sparsity);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    double diagonal(int unknown) {
        return values[diagonalAt(unknown)];
    }

    private int diagonalAt(int unknown) {
        int node = sparsity.nodeOf[unknown];
        return sparsity.diagonalAt[node] + (unknown - sparsity.first[node]) * (sparsity.sizes[node] + 1);
    }
}
