package org.dovela.numerics;

import java.util.Arrays;

/** A small dense matrix, for the work inside one element. */
public final class Matrix {
    private final int rows;
    private final int columns;
    private final double[] values;

    /** A matrix of zeros. */
    public Matrix(int rows, int columns) {
        this(rows, columns, new double[rows * columns]);
    }

    /** A matrix that keeps the given values, by rows. */
    public Matrix(int rows, int columns, double... values) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    public int rows() {
        return rows;
    }

    /** Its own values, by rows. */
    public double[] values() {
        return values;
    }

    public double get(int row, int column) {
        return values[row * columns + column];
    }

    public void add(int row, int column, double value) {
        values[row * columns + column] += value;
    }

    /** Adds a multiple of another matrix to this one, and returns this one. */
    public Matrix add(double factor, Matrix other) {
        for (int k = 0; k < values.length; k++) {
            values[k] += factor * other.values[k];
        }
        return this;
    }

    /** Adds a multiple of the product of a column and a row. */
    public void addProduct(double factor, double[] column, double[] row) {
        for (int r = 0; r < rows; r++) {
            double scaled = factor * column[r];
            for (int c = 0; c < columns && scaled != 0; c++) {
                values[r * columns + c] += scaled * row[c];
            }
        }
    }

    /** A copy of the rows and columns in two ranges. */
    public Matrix part(int fromRow, int toRow, int fromColumn, int toColumn) {
        var part = new Matrix(toRow - fromRow, toColumn - fromColumn);
        for (int row = 0; row < part.rows; row++) {
            System.arraycopy(
                    values, (fromRow + row) * columns + fromColumn, part.values, row * part.columns, part.columns);
        }
        return part;
    }

    public Matrix transposed() {
        var turned = new Matrix(columns, rows);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                turned.values[column * rows + row] = values[row * columns + column];
            }
        }
        return turned;
    }

    public Matrix times(Matrix other) {
        var product = new Matrix(rows, other.columns);
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < columns; k++) {
                product.addRow(row, values[row * columns + k], other, k);
            }
        }
        return product;
    }

    private void addRow(int row, double factor, Matrix other, int otherRow) {
        if (factor != 0) {
            for (int column = 0; column < columns; column++) {
                values[row * columns + column] += factor * other.values[otherRow * columns + column];
            }
        }
    }

    public double[] times(double[] vector) {
        double[] product = new double[rows];
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int column = 0; column < columns; column++) {
                sum += values[row * columns + column] * vector[column];
            }
            product[row] = sum;
        }
        return product;
    }

    /** The transpose of this matrix times another. */
    public Matrix transposeTimes(Matrix other) {
        var product = new Matrix(columns, other.columns);
        for (int k = 0; k < rows; k++) {
            for (int row = 0; row < columns; row++) {
                product.addRow(row, values[k * columns + row], other, k);
            }
        }
        return product;
    }

    /** The transpose of this matrix times a vector. */
    public double[] transposeTimes(double[] vector) {
        return new Matrix(1, rows, vector).times(this).values;
    }

    /** Bᵀ A B, where A is this matrix and is symmetric. */
    public Matrix through(Matrix b) {
        return b.transposeTimes(b.transposeTimes(this).transposed());
    }

    /**
     * Solves this symmetric matrix for the columns of another, in place and without pivoting. Both are overwritten.
     *
     * @return how many of its eigenvalues are negative. An unknown with no stiffness at all is left at zero
     */
    public int solve(Matrix sides) {
        int negative = 0;
        for (int k = 0; k < rows; k++) {
            double pivot = get(k, k);
            negative += pivot < 0 ? 1 : 0;
            for (int row = 0; row < rows && pivot != 0; row++) {
                double factor = row == k ? 0 : -get(row, k) / pivot;
                sides.addRow(row, factor, sides, k);
                addRow(row, factor, this, k);
            }
        }
        for (int k = 0; k < sides.values.length; k++) {
            double pivot = get(k / sides.columns, k / sides.columns);
            sides.values[k] = pivot == 0 ? 0 : sides.values[k] / pivot;
        }
        return negative;
    }

    /** The lower triangular R with R Rᵀ equal to this matrix, which is positive semi-definite. */
    public Matrix root() {
        var root = new Matrix(rows, rows);
        double noise = 1e-11 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        for (int column = 0; column < rows; column++) {
            for (int row = column; row < rows; row++) {
                double rest = get(row, column);
                for (int k = 0; k < column; k++) {
                    rest -= root.get(row, k) * root.get(column, k);
                }
                if (row == column && rest <= noise) {
                    break;
                }
                root.add(row, column, row == column ? Math.sqrt(rest) : rest / root.get(column, column));
            }
        }
        return root;
    }
}
