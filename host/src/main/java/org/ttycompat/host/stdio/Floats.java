package org.ttycompat.host.stdio;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The floating conversions, in lower case. C rounds the exact binary value, with ties to even,
 * where Java's formatter rounds the shortest decimal upward: 0.15 to one place is 0.1 here.
 */
final class Floats {
  private static final int DEFAULT_PRECISION = 6;
  private static final int FRACTION_BITS = 52;
  private static final int FRACTION_HEX_DIGITS = FRACTION_BITS / 4;

  private Floats() {}

  static String format(Conversion conversion, double value) {
    if (Double.isNaN(value)) {
      return conversion.justify(conversion.sign(false) + "nan");
    }
    String sign = conversion.sign(Double.doubleToRawLongBits(value) < 0);
    if (Double.isInfinite(value)) {
      return conversion.justify(sign + "inf");
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    int precision = conversion.hasPrecision() ? conversion.precision() : DEFAULT_PRECISION;
    boolean keepsPoint = conversion.has('#');
    return switch (Character.toLowerCase(conversion.letter())) {
      case 'f' -> conversion.justify(sign, fixed(exact, precision, keepsPoint));
      case 'e' -> conversion.justify(sign, scientific(exact, precision, keepsPoint));
      case 'g' -> conversion.justify(sign, general(exact, Math.max(1, precision), keepsPoint));
      default -> conversion.justify(sign + "0x", hexadecimal(conversion, Math.abs(value)));
    };
  }

  private static String fixed(BigDecimal value, int places, boolean keepsPoint) {
    String digits = value.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    return places == 0 && keepsPoint ? digits + "." : digits;
  }

  private static String scientific(BigDecimal value, int places, boolean keepsPoint) {
    int exponent = exponent(value, places + 1);
    return fixed(value.scaleByPowerOfTen(-exponent), places, keepsPoint)
        + (exponent < 0 ? "e-" : "e+")
        + Conversion.withZeros(Integer.toString(Math.abs(exponent)), 2);
  }

  /** Fixed unless that would need many zeros, and with no zeros at the end of the fraction. */
  private static String general(BigDecimal value, int significant, boolean keepsZeros) {
    int exponent = exponent(value, significant);
    String text =
        exponent < -4 || exponent >= significant
            ? scientific(value, significant - 1, keepsZeros)
            : fixed(value, significant - 1 - exponent, keepsZeros);
    return keepsZeros || !text.contains(".") ? text : text.replaceFirst("\\.?0*+(?=e|$)", "");
  }

  /** The power of ten after rounding, which may carry 9.99 up to 10. */
  private static int exponent(BigDecimal value, int significant) {
    BigDecimal rounded = value.round(new MathContext(significant, RoundingMode.HALF_EVEN));
    return rounded.precision() - rounded.scale() - 1;
  }

  private static String hexadecimal(Conversion conversion, double value) {
    int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
    int places = FRACTION_HEX_DIGITS;
    if (conversion.hasPrecision()) {
      places = Math.min(places, conversion.precision());
    }
    long scaled = (long) Math.rint(Math.scalb(value, 4 * places - exponent));
    String digits = Conversion.withZeros(Long.toHexString(scaled), places + 1);
    String fraction =
        conversion.hasPrecision()
            ? digits.substring(1) + "0".repeat(conversion.precision() - places)
            : digits.substring(1).replaceFirst("0+$", "");
    String point = fraction.isEmpty() && !conversion.has('#') ? "" : ".";
    return digits.charAt(0) + point + fraction + (exponent < 0 ? "p" : "p+") + exponent;
  }
}
