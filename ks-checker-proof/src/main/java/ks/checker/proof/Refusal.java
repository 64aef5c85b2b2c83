package ks.checker.proof;

/** Says why a certificate is not accepted. */
final class Refusal extends RuntimeException {
  private static final int MAX_PLACE = 120;

  private final String place;

  Refusal(String cause) {
    this("", cause);
  }

  private Refusal(String place, String cause) {
    super(cause, null, false, false);
    this.place = place;
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Refusal(otherwise);
    }
  }

  /** Returns this refusal as seen from the step, counted from 1, within which it arose. */
  Refusal within(int step) {
    String longer = place.isEmpty() ? Integer.toString(step) : step + "." + place;
    return new Refusal(longer, String.valueOf(getMessage()));
  }

  String text() {
    String shown = place.length() > MAX_PLACE ? place.substring(0, MAX_PLACE) + "..." : place;
    return (place.isEmpty() ? "" : "step " + shown + ": ") + getMessage();
  }
}
