package org.groundroll.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as people type and read them. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern COMMA_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(20).toArray();

    private Numbers() {}

    /** The number that the text is, with a decimal point, or NaN. Java's own forms, such as 1d and 0x1p3, are not numbers. */
    public static double parse(String text) {
        String plain = text.strip().replace('\u2212', '-');
        double value = PLAIN.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** A number typed alone, where a decimal comma is taken unless it could be separating thousands. */
    public static double typed(String text, String place) {
        if (commaIsAmbiguous(text)) {
            throw new BadInputException(
                    place,
                    "the comma in " + Words.quote(text) + " may mark decimals or thousands",
                    "Write the number with a decimal point and no separators");
        }
        double value = parse(text.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw new BadInputException(
                    place, Words.quote(text) + " is not a number", "Write a plain number such as 2.5, with no unit");
        }
        return value;
    }

    public static boolean commaIsAmbiguous(String text) {
        return text.indexOf(',') >= 0
                && COMMA_OR_THOUSANDS.matcher(text.strip()).matches();
    }

    /** A number rounded to some significant digits, with no trailing zeros. Whole digits are never rounded away. */
    public static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e9 && digits < 12) {
            return quickly(value, digits);
        }
        int whole = Math.abs(value) < 1e15 ? (int) Math.log10(Math.max(1, Math.abs(value))) + 1 : 0;
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros();
        return value != 0 && (Math.abs(value) < 1e-7 || whole == 0) ? rounded.toString() : rounded.toPlainString();
    }

    /** Tables have millions of numbers, and BigDecimal takes a microsecond for each. */
    private static String quickly(double value, int digits) {
        int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        long scaled = Math.round(Math.abs(value) * POWERS_OF_TEN[decimals]);
        while (decimals > 0 && scaled % 10 == 0) {
            scaled /= 10;
            decimals--;
        }
        StringBuilder text = new StringBuilder(24).append(scaled);
        while (text.length() <= decimals) {
            text.insert(0, '0');
        }
        return text.insert(text.length() - decimals, decimals > 0 ? "." : "")
                .insert(0, value < 0 ? "-" : "")
                .toString();
    }

    /** A number for a sentence. */
    public static String text(double value) {
        return text(value, 4);
    }
}
