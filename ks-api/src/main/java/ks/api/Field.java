package ks.api;

/** The numbers that vectors are made of. */
public enum Field {
  /** Real vectors. */
  REAL,
  /** Complex vectors, with the Hermitian inner product. */
  COMPLEX
}
