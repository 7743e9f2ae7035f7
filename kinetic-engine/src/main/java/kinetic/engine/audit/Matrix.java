package kinetic.engine.audit;

import java.util.Random;

/** A small square matrix, and the ends of its spectrum. */
final class Matrix {
  private static final int SQUARINGS = 36;

  /** A high power of a matrix, up to a factor, and the matrix's spectral radius. */
  private record Power(Matrix matrix, double radius) {}

  private final double[][] columns;

  Matrix(double[][] columns) {
    this.columns = columns;
  }

  /** The largest absolute eigenvalue. */
  double radius() {
    return power().radius();
  }

  /**
   * The highest eigenvalue for the side 1, and the lowest for -1. That of a complex pair is moved
   * outwards from its real part, by less than its imaginary part.
   */
  double end(int side) {
    double radius = radius();
    return side * (shifted(side * radius).radius() - radius);
  }

  /** A positive multiple of the projection on the eigenvectors of an {@link #end}. */
  Matrix projection(int side) {
    return shifted(2 * side * radius()).power().matrix();
  }

  /** This matrix, with the mean of its eigenvalues moved to zero. */
  Matrix centred() {
    return shifted(-mean());
  }

  /** The mean of the eigenvalues. */
  double mean() {
    double trace = 0;
    for (int n = 0; n < columns.length; n++) {
      trace += columns[n][n];
    }
    return trace / columns.length;
  }

  /** This matrix, with each entry off by up to a share of itself. */
  Matrix shaken(double share, Random random) {
    Matrix copy = shifted(0);
    for (double[] column : copy.columns) {
      for (int row = 0; row < column.length; row++) {
        column[row] *= 1 + random.nextDouble(-share, share);
      }
    }
    return copy;
  }

  double[] times(double[] vector) {
    double[] product = new double[vector.length];
    for (int column = 0; column < vector.length; column++) {
      for (int row = 0; row < vector.length; row++) {
        product[row] += columns[column][row] * vector[column];
      }
    }
    return product;
  }

  private Matrix shifted(double shift) {
    double[][] moved = new double[columns.length][];
    for (int n = 0; n < columns.length; n++) {
      moved[n] = columns[n].clone();
      moved[n][n] += shift;
    }
    return new Matrix(moved);
  }

  /** By Gelfand's formula, the k-th root of the norm of the k-th power tends to the radius. */
  private Power power() {
    double[][] power = shifted(0).columns;
    double[][] spare = new double[power.length][power.length];
    double logarithm = 0;
    for (int squarings = 0; squarings <= SQUARINGS; squarings++) {
      double norm = 0;
      for (double[] column : power) {
        norm = Math.max(norm, Probe.largest(column));
      }
      if (norm == 0 || !Double.isFinite(norm)) {
        return new Power(new Matrix(power), norm);
      }
      int exponent = Math.getExponent(norm);
      logarithm += Math.scalb((double) exponent, -squarings);
      double[][] square = squared(power, Math.scalb(1.0, -exponent), spare);
      spare = power;
      power = square;
    }
    return new Power(new Matrix(power), StrictMath.pow(2, logarithm));
  }

  private static double[][] squared(double[][] columns, double factor, double[][] square) {
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < columns.length; row++) {
        double sum = 0;
        for (int n = 0; n < columns.length; n++) {
          sum += (factor * columns[n][row]) * (factor * columns[column][n]);
        }
        square[column][row] = sum;
      }
    }
    return square;
  }
}
