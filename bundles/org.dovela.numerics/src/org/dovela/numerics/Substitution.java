package org.dovela.numerics;

import static org.dovela.numerics.Panel.TILE;

import java.util.Arrays;

/** Forward and back substitution for eight right-hand sides at once, held with the eight values of a row together. */
final class Substitution {
    private final Panel[] panels;
    private final double[][] values;
    private final double[] x;
    private final double[] rows = new double[Kernel.BLOCK];

    Substitution(Panel[] panels, double[][] values, double[] x) {
        this.panels = panels;
        this.values = values;
        this.x = x;
    }

    void forward() {
        for (int p = 0; p < panels.length; p++) {
            // A load on a few joints reaches only the panels above them in the tree.
            if (!isIdle(panels[p])) {
                forward(Kernels.fastest(), panels[p], values[p]);
            }
        }
    }

    private boolean isIdle(Panel panel) {
        for (int k = panel.first() * TILE; k < (panel.first() + panel.width()) * TILE; k++) {
            if (x[k] != 0) {
                return false;
            }
        }
        return true;
    }

    void backward() {
        for (int p = panels.length - 1; p >= 0; p--) {
            backward(Kernels.fastest(), panels[p], values[p]);
        }
    }

    private void forward(Kernel kernel, Panel panel, double[] block) {
        for (int tile = 0; tile < panel.tiles(); tile++) {
            int top = tile * TILE;
            int count = Math.min(TILE, panel.height() - top);
            kernel.multiply(
                    x, panel.first() * TILE, block, tile * panel.stride(), Math.min(top, panel.width()), rows, 0);
            for (int r = 0; r < count; r++) {
                kernel.subtract(rows, r * TILE, x, panel.row(top + r) * TILE, 1);
            }
            for (int j = top; j < Math.min(top + TILE, panel.width()); j++) {
                scale(panel.row(j), 1 / block[panel.at(j) + j * TILE]);
                for (int i = j + 1; i < top + count; i++) {
                    eliminate(panel.row(i), block[panel.at(i) + j * TILE], panel.row(j));
                }
            }
        }
    }

    private void backward(Kernel kernel, Panel panel, double[] block) {
        for (int tile = panel.tiles() - 1; tile >= 0; tile--) {
            int top = tile * TILE;
            int count = Math.min(TILE, panel.height() - top);
            for (int j = Math.min(top + TILE, panel.width()) - 1; j >= top; j--) {
                for (int i = j + 1; i < top + count; i++) {
                    eliminate(panel.row(j), block[panel.at(i) + j * TILE], panel.row(i));
                }
                scale(panel.row(j), 1 / block[panel.at(j) + j * TILE]);
            }
            for (int r = 0; r < count; r++) {
                System.arraycopy(x, panel.row(top + r) * TILE, rows, r * TILE, TILE);
            }
            Arrays.fill(rows, count * TILE, rows.length, 0);
            kernel.subtractTransposed(
                    block, tile * panel.stride(), Math.min(top, panel.width()), rows, x, panel.first() * TILE);
        }
    }

    private void scale(int row, double factor) {
        for (int side = 0; side < TILE; side++) {
            x[row * TILE + side] *= factor;
        }
    }

    private void eliminate(int row, double factor, int known) {
        for (int side = 0; side < TILE; side++) {
            x[row * TILE + side] -= factor * x[known * TILE + side];
        }
    }
}
