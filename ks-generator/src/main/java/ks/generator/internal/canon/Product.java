package ks.generator.internal.canon;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/** A product of many small factors, multiplied out in pairs so that the cost stays low. */
final class Product {
  private final Deque<BigInteger> factors = new ArrayDeque<>();

  void times(int factor) {
    if (factor > 1) {
      factors.add(BigInteger.valueOf(factor));
    }
  }

  BigInteger value() {
    while (factors.size() > 1) {
      factors.add(factors.remove().multiply(factors.remove()));
    }
    return factors.isEmpty() ? BigInteger.ONE : factors.element();
  }
}
